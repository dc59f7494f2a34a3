#pragma once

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
  std::span<const CodeRange> ranges() const { return ranges_; }

 private:
  void AddSorted(std::span<const CodeRange> more);
  void Remove(CodeRange range);

  std::vector<CodeRange> ranges_;
  Encoding encoding_;
};

}  // namespace pwb::regex
