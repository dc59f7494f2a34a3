#include "core/regex/context.h"

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::regex {

bool AssertionHolds(Assertion assertion, Side left, Side right) {
  const bool word_before = left == Side::kWord;
  const bool word_after = right == Side::kWord;
  switch (assertion) {
    case Assertion::kTextStart: return left == Side::kTextEdge;
    case Assertion::kTextEnd: return right == Side::kTextEdge;
    case Assertion::kLineStart: return left == Side::kTextEdge || left == Side::kLineEnd;
    case Assertion::kLineEnd: return right == Side::kTextEdge || right == Side::kLineEnd;
    case Assertion::kWordStart: return !word_before && word_after;
    case Assertion::kWordEnd: return word_before && !word_after;
    case Assertion::kWordBoundary: return word_before != word_after;
    case Assertion::kNotWordBoundary: return word_before == word_after;
  }
  return false;
}

Side SideAt(std::string_view text, size_t index, const Syntax& syntax) {
  if (index >= text.size()) return Side::kTextEdge;
  const char c = text[index];
  if (c == syntax.line_end) return Side::kLineEnd;
  if (IsAscii(c) || syntax.encoding == Encoding::kBytes)
    return IsWordChar(c) ? Side::kWord : Side::kOther;
  const char32_t code = DecodeChar(text.substr(CharStart(text, index))).code;
  return InCharClass(CharClass::kAlnum, code) ? Side::kWord : Side::kOther;
}

size_t CharStart(std::string_view text, size_t index) {
  size_t start = index;
  while (start > 0 && index - start < 3 && IsContinuationByte(text[start])) --start;
  return start + DecodeChar(text.substr(start)).size > index ? start : index;
}

}  // namespace pwb::regex
