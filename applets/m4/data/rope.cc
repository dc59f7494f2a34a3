#include "applets/m4/data/rope.h"

#include "core/bytes/buffer.h"
#include "core/bytes/text.h"

namespace pwb::m4 {

bool SharedList::Add(Text item, const Syntax& syntax) {
  text_.Append(quotes_.open);
  const size_t begin = text_.size();
  text_.Append(item);
  text_.Append(quotes_.close);
  text_.Append(',');
  starts_.push_back(text_.size());

  size_t depth = 1;
  const size_t stop = syntax.ScanQuoted(text_.text().From(begin), depth);
  return depth == 0 && stop == item.size();
}

size_t Rope::size() const {
  size_t total = bytes.size();
  for (const Insert& insert : inserts) total += insert.slice.text().size();
  return total;
}

bool Rope::ReadsAs(const Rope& other) const {
  return size() == other.size() && Flatten().text() == other.Flatten().text();
}

Buffer Rope::Flatten() const {
  Buffer text;
  text.Reserve(size());
  size_t done = 0;
  for (const Insert& insert : inserts) {
    text.Append(bytes.Slice(done, insert.offset));
    text.Append(insert.slice.text());
    done = insert.offset;
  }
  text.Append(bytes.From(done));
  return text;
}

}  // namespace pwb::m4
