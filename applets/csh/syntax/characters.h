// What single bytes mean to the shell.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/text/strings.h"

namespace pwb::csh {

// Within a command line, makes the next byte literal whatever quotes are open. Only the shell
// writes it (for `!*:q`), since it drops NULs from its input.
inline constexpr char kProtect = '\0';

// Names may be in any alphabet.
constexpr bool IsNameStart(char c) { return IsAlpha(c) || c == '_' || !IsAscii(c); }
constexpr bool IsNameChar(char c) { return IsNameStart(c) || IsDigit(c); }

constexpr size_t NameSize(std::string_view text) {
  size_t size = 0;
  while (size < text.size() && IsNameChar(text[size])) ++size;
  return size;
}

// A set of bytes that is tested with one load.
class CharSet {
 public:
  consteval explicit CharSet(std::string_view members) {
    for (const char c : members) has_[static_cast<uint8_t>(c)] = true;
  }

  constexpr bool Has(char c) const { return has_[static_cast<uint8_t>(c)]; }
  // The offset of the first member, or the size of `text`.
  constexpr size_t FindIn(std::string_view text) const {
    size_t at = 0;
    while (at < text.size() && !Has(text[at])) ++at;
    return at;
  }
  constexpr bool OccursIn(std::string_view text) const { return FindIn(text) < text.size(); }

 private:
  std::array<bool, 256> has_{};
};

inline constexpr CharSet kSeparators(" \t\n");
inline constexpr CharSet kPatternStarts("*?[{~");
inline constexpr CharSet kSeparatorsAndPatternStarts(" \t\n*?[{~");

// `=1` and `=-` name entries of the directory stack.
constexpr bool IsStackReference(std::string_view text) {
  return text.size() > 1 && text[0] == '=' && (IsDigit(text[1]) || text[1] == '-');
}

// Whether an unquoted value stays the one word that it is.
constexpr bool IsPlainWord(std::string_view text) {
  return !text.empty() && !kSeparatorsAndPatternStarts.OccursIn(text) && !IsStackReference(text);
}

}  // namespace pwb::csh
