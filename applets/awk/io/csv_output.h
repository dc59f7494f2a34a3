// Writes comma-separated values. A field is quoted only if it has to be, and in most rows none is.
// So a row is first joined plainly and checked as a whole, and only if that fails field by field.
#pragma once

#include <bit>

#include "core/bytes/block.h"
#include "core/bytes/buffer.h"

namespace pwb::awk {

// How many of the bytes are quotes, line ends or `separator`.
inline size_t CountCsvMarks(Text text, char separator) {
  size_t count = 0;
  for (size_t at = 0; at < text.size(); at += WideBlock::kSize) {
    const WideBlock bytes(text.data() + at);
    const uint64_t marks =
        bytes.Equal('"') | bytes.Equal('\n') | bytes.Equal('\r') | bytes.Equal(separator);
    count += static_cast<size_t>(std::popcount(marks & WideBlock::FirstBits(text.size() - at)));
  }
  return count;
}

// Whether `count` fields, joined by `separator` without quotes, are a row of CSV as they stand.
inline bool IsPlainCsvRow(Text joined, size_t count, Text separator) {
  return separator.size() == 1 && !joined.empty() &&
         CountCsvMarks(joined, separator[0]) == count - 1;
}

// One record, without its line end.
class CsvRow {
 public:
  // It replaces what `out` holds.
  CsvRow(Buffer& out, Text separator) : out_(out), separator_(separator) { out.Clear(); }

  void Add(Text field) {
    if (count_++ > 0) out_.Append(separator_);
    if (CountCsvMarks(field, separator_.empty() ? '"' : separator_[0]) > 0) return AddQuoted(field);
    out_.Append(field);
  }
  // An empty line has no fields, so one empty field is written with its quotes.
  Text Finish() {
    if (count_ == 1 && out_.size() == 0) AddQuoted({});
    return out_.text();
  }

 private:
  void AddQuoted(Text field) {
    char* out = out_.Reserve(2 * field.size() + 2);
    *out++ = '"';
    for (const char c : field) {
      if (c == '"') *out++ = '"';
      *out++ = c;
    }
    *out++ = '"';
    out_.Commit(out);
  }

  Buffer& out_;
  Text separator_;
  size_t count_ = 0;
};

}  // namespace pwb::awk
