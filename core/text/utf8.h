// UTF-8 without a locale. A byte that is no part of a valid sequence counts as one character.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/base/check.h"
#include "core/bytes/scan.h"

namespace pwb {

inline constexpr char32_t kLastCodePoint = 0x10FFFF;
// An invalid byte decodes to this plus the byte, and encodes back to itself. The codes lie among
// the surrogates, which no valid text holds.
inline constexpr char32_t kRawByteBase = 0xDC00;

constexpr bool IsRawByte(char32_t code) {
  return code >= kRawByteBase + 0x80 && code <= kRawByteBase + 0xFF;
}
constexpr bool IsSurrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }
constexpr bool IsContinuationByte(char c) { return (static_cast<uint8_t>(c) & 0xC0) == 0x80; }

struct DecodedChar {
  char32_t code;
  uint32_t size;  // In bytes.
};

DecodedChar DecodeMultibyte(std::string_view text);

// The first character of `text`, which is not empty. Without `utf8` that is its first byte.
inline DecodedChar DecodeChar(std::string_view text, bool utf8 = true) {
  PWB_CHECK(!text.empty());
  const auto lead = static_cast<uint8_t>(text[0]);
  return lead < 0x80 || !utf8 ? DecodedChar{lead, 1} : DecodeMultibyte(text);
}
DecodedChar DecodeLastChar(std::string_view text);

void AppendUtf8(std::string& out, char32_t code);

inline bool IsAscii(std::string_view text) { return AsciiPrefixSize(text) == text.size(); }
size_t CountChars(std::string_view text);
// The size in bytes of the first `count` characters, or of all if there are fewer.
size_t PrefixSize(std::string_view text, size_t count);

// Whether the first that is set of LC_ALL, LC_CTYPE and LANG names UTF-8.
bool LocaleIsUtf8();

}  // namespace pwb
