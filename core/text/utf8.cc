#include "core/text/utf8.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <cstring>

#include "core/base/check.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

// The least code that needs a sequence of each size.
constexpr std::array<char32_t, 5> kLeastCodeOfSize = {0, 0, 0x80, 0x800, 0x10000};

}  // namespace

DecodedChar DecodeMultibyte(std::string_view text) {
  const auto lead = static_cast<uint8_t>(text[0]);
  const DecodedChar raw{kRawByteBase + lead, 1};
  const auto size = static_cast<uint32_t>(std::countl_one(lead));
  if (size < 2 || size > 4 || size > text.size()) return raw;
  char32_t code = lead & (0x7FU >> size);
  for (const char c : text.substr(1, size - 1)) {
    if (!IsContinuationByte(c)) return raw;
    code = code << 6 | (static_cast<uint8_t>(c) & 0x3FU);
  }
  if (code < kLeastCodeOfSize[size] || code > kLastCodePoint || IsSurrogate(code)) return raw;
  return {code, size};
}

DecodedChar DecodeLastChar(std::string_view text) {
  PWB_CHECK(!text.empty());
  size_t size = 1;
  while (size < 4 && size < text.size() && IsContinuationByte(text[text.size() - size])) ++size;
  const DecodedChar last = DecodeChar(text.substr(text.size() - size));
  return last.size == size ? last : DecodeChar(text.substr(text.size() - 1));
}

void AppendUtf8(std::string& out, char32_t code) {
  if (code < 0x80 || IsRawByte(code)) {
    out += static_cast<char>(code);
    return;
  }
  unsigned size = 4;
  while (code < kLeastCodeOfSize[size]) --size;
  out += static_cast<char>(0xFF00U >> size | code >> 6 * (size - 1));
  while (--size > 0) out += static_cast<char>(0x80U | (code >> 6 * (size - 1) & 0x3FU));
}

size_t CountChars(std::string_view text) {
  size_t count = AsciiPrefixSize(text);
  for (text.remove_prefix(count); !text.empty(); ++count) text.remove_prefix(DecodeChar(text).size);
  return count;
}

size_t PrefixSize(std::string_view text, size_t count) {
  size_t size = AsciiPrefixSize(text.substr(0, count));
  for (count -= size; count > 0 && size < text.size(); --count)
    size += DecodeChar(text.substr(size)).size;
  return size;
}

bool LocaleIsUtf8() {
  for (const char* const variable : {"LC_ALL", "LC_CTYPE", "LANG"}) {
    const char* const value = std::getenv(variable);
    if (value == nullptr || *value == '\0') continue;
    const std::string name = InLowerCase(value);
    return Contains(name, "utf-8") || Contains(name, "utf8");
  }
  return false;
}

}  // namespace pwb
