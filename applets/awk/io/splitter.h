// Cuts text into fields, in each of the ways that FS, FPAT, FIELDWIDTHS and --csv ask for.
#pragma once

#include <vector>

#include "applets/awk/data/memory.h"
#include "core/base/check.h"
#include "core/bytes/buffer.h"
#include "core/regex/cache.h"

namespace pwb::awk {

// Fields as offsets into the text that was split, or for quoted CSV into a decoded copy.
struct Fields {
  Text operator[](size_t i) const {
    PWB_CHECK(i < count);
    return Text(base + bounds[2 * i], bounds[2 * i + 1] - bounds[2 * i]);
  }
  void Add(size_t begin, size_t end) {
    bounds.Reserve(2 * count + 2);
    bounds[2 * count] = static_cast<uint32_t>(begin);
    bounds[2 * count + 1] = static_cast<uint32_t>(end);
    ++count;
  }

  const char* base = nullptr;
  size_t count = 0;
  bool complete = false;     // Otherwise more may follow.
  Storage<uint32_t> bounds;  // Where each begins and ends.
  Buffer decoded;
};

class Splitter {
 public:
  static constexpr size_t kAll = SIZE_MAX / 4;

  Splitter() = default;  // At runs of blanks.
  // `other` is one more separator; it is the newline in paragraph mode.
  static Splitter AtByte(char separator, char other);
  static Splitter AtMatches(regex::SharedRegex separator);
  static Splitter IntoCharacters(bool utf8);
  static Splitter IntoMatches(regex::SharedRegex field);
  static Splitter IntoWidths(std::string_view widths, bool utf8);  // Throws if they are malformed.
  static Splitter AsCsv(char separator);

  bool IsCsvAt(char separator) const {
    return split_ == &Splitter::SplitCsv && separator_ == separator;
  }

  // Finds at least the first `wanted` fields, of those that there are.
  void Split(Text text, size_t wanted, Fields& fields) const {
    (this->*split_)(text, wanted, fields);
  }

 private:
  using Method = void (Splitter::*)(Text, size_t, Fields&) const;

  struct Width {
    size_t skipped;
    size_t taken;
  };

  explicit Splitter(Method split, bool utf8 = false) : split_(split), utf8_(utf8) {}

  void SplitAtBlanks(Text text, size_t wanted, Fields& fields) const;
  void SplitAtByte(Text text, size_t wanted, Fields& fields) const;
  void SplitAtMatches(Text text, size_t wanted, Fields& fields) const;
  void SplitIntoCharacters(Text text, size_t wanted, Fields& fields) const;
  void SplitIntoMatches(Text text, size_t wanted, Fields& fields) const;
  void SplitIntoWidths(Text text, size_t wanted, Fields& fields) const;
  void SplitCsv(Text text, size_t wanted, Fields& fields) const;

  Method split_ = &Splitter::SplitAtBlanks;
  bool utf8_ = false;
  char separator_ = ',';
  char other_separator_ = ',';
  regex::SharedRegex regex_;
  std::vector<Width> widths_;
};

}  // namespace pwb::awk
