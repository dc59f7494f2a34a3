#include "applets/m4/rope.h"

#include "core/base/concat.h"

namespace pwb::m4 {

bool SharedList::Add(std::string_view item, const Syntax& syntax) {
  text_.Append(quotes_.open);
  const size_t begin = text_.size();
  text_.AppendPadded(item);
  text_.Append(quotes_.close);
  text_.Put(',');
  starts_.push_back(text_.size());

  size_t depth = 1;
  const char* const stop = syntax.ScanQuoted(text_.data() + begin, text_.view().end(), depth);
  return depth == 0 && stop == text_.data() + begin + item.size();
}

size_t Rope::size() const {
  size_t total = bytes.size();
  for (const Insert& insert : inserts) total += insert.slice.text().size();
  return total;
}

bool Rope::ReadsAs(const Rope& other) const {
  return size() == other.size() && Flatten() == other.Flatten();
}

std::string Rope::Flatten() const {
  std::string text;
  text.reserve(size() + kPadding);
  size_t done = 0;
  for (const Insert& insert : inserts) {
    Append(text, bytes.substr(done, insert.offset - done), insert.slice.text());
    done = insert.offset;
  }
  text.append(bytes.substr(done));
  return text;
}

}  // namespace pwb::m4
