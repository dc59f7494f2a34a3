#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/text/char_class.h"

namespace pwb::regex {

// Whether a character of a pattern and its text is a byte or a UTF-8 sequence.
enum class Encoding : bool { kBytes, kUtf8 };

// A set of characters, as a bracket expression builds it. In UTF-8 it may also name single invalid
// bytes, by the codes of core/text/utf8.h; a complement never holds those.
class CharSet {
 public:
  explicit CharSet(Encoding encoding) : encoding_(encoding) {}

  void Add(char32_t code) { Add({code, code}); }
  void Add(CodeRange range);
  void Add(const CharSet& other);
  void Add(CharClass named);  // In bytes, its ASCII members.
  void AddOtherCases();       // In bytes, of ASCII letters.
  void Remove(const CharSet& other);
  void Negate();

  Encoding encoding() const { return encoding_; }
  // Sorted, and neither overlapping nor adjacent.
  std::span<const CodeRange> ranges() const {
    return whole_class_ ? CharClassRanges(*whole_class_) : ranges_;
  }

 private:
  void AddSorted(std::span<const CodeRange> more);
  void Remove(CodeRange range);
  void CopyClass();

  // A set that is just one Unicode class is read from the class's table, and has no `ranges_`.
  std::optional<CharClass> whole_class_;
  std::vector<CodeRange> ranges_;
  Encoding encoding_;
};

}  // namespace pwb::regex
