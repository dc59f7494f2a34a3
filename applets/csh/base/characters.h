// What single bytes mean to the shell.
#pragma once

#include <string_view>

#include "core/bytes/byte_set.h"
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

inline constexpr ByteTable kSeparators(" \t\n");
inline constexpr ByteTable kPatternStarts("*?[{~");
inline constexpr ByteTable kSeparatorsAndPatternStarts(" \t\n*?[{~");

// As the `A` of `^A` does, or the `?` of `^?`.
constexpr bool NamesControl(char c) { return IsAlpha(c) || (c >= '?' && c <= '_'); }
constexpr char ControlNamed(char c) { return c == '?' ? '\177' : static_cast<char>(c & 037); }

// After a backslash in a pattern, the next byte is literal. This is the offset after the byte at
// `at`, or after such a pair.
constexpr size_t NextInPattern(std::string_view pattern, size_t at) {
  return at + (pattern[at] == '\\' ? 2 : 1);
}

// `=1` and `=-` name entries of the directory stack.
constexpr bool IsStackReference(std::string_view text) {
  return text.size() > 1 && text[0] == '=' && (IsDigit(text[1]) || text[1] == '-');
}

// Whether an unquoted value stays the one word that it is.
constexpr bool IsPlainWord(std::string_view text) {
  return !text.empty() && !kSeparatorsAndPatternStarts.OccursIn(text) && !IsStackReference(text);
}

}  // namespace pwb::csh
