// ASCII character tests and small string helpers, none of which depends on a locale.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/check.h"

namespace pwb {

constexpr bool IsDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool IsUpper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool IsLower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool IsAlpha(char c) { return IsUpper(c) || IsLower(c); }
constexpr bool IsAlnum(char c) { return IsAlpha(c) || IsDigit(c); }
constexpr bool IsWordChar(char c) { return IsAlnum(c) || c == '_'; }
constexpr bool IsBlank(char c) { return c == ' ' || c == '\t'; }
constexpr bool IsSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool IsPrintable(char c) { return c >= ' ' && c <= '~'; }
constexpr bool IsAscii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr char ToUpper(char c) { return IsLower(c) ? static_cast<char>(c - 'a' + 'A') : c; }
constexpr char ToLower(char c) { return IsUpper(c) ? static_cast<char>(c - 'A' + 'a') : c; }

// 0 to 35 for a digit or letter, else 36: `DigitValue(c) < base` tests for a digit of any base.
constexpr int DigitValue(char c) {
  if (IsDigit(c)) return c - '0';
  return IsAlpha(c) ? ToLower(c) - 'a' + 10 : 36;
}

constexpr bool Contains(std::string_view text, char c) {
  return text.find(c) != std::string_view::npos;
}
constexpr bool Contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

// Removes `prefix` from `text` if it is there.
constexpr bool ConsumePrefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

// These remove white space.
std::string_view TrimLeft(std::string_view text);
std::string_view TrimRight(std::string_view text);
std::string_view Trim(std::string_view text);

// The pieces between separators, empty ones too: always at least one.
std::vector<std::string_view> Split(std::string_view text, char separator);
// The words between runs of white space.
std::vector<std::string_view> SplitWords(std::string_view text);

// All of `text` as an integer with an optional minus; none if it is not one or does not fit.
std::optional<int64_t> ParseInteger(std::string_view text, int base = 10);

// Takes all the decimal digits off the start of `text`; none if it starts with no digit. A number
// above `cap` counts as `cap`, so that no input overflows.
constexpr std::optional<uint64_t> TakeNumber(std::string_view& text, uint64_t cap) {
  PWB_CHECK(cap < UINT64_MAX / 10);
  if (text.empty() || !IsDigit(text[0])) return std::nullopt;
  uint64_t number = 0;
  for (; !text.empty() && IsDigit(text[0]); text.remove_prefix(1))
    number = std::min(10 * number + static_cast<uint64_t>(text[0] - '0'), cap);
  return number;
}

// Insertions, deletions, changes and swaps of neighbours that turn one into the other.
size_t EditDistance(std::string_view a, std::string_view b);

// Only ASCII letters change.
std::string InLowerCase(std::string_view text);
std::string InUpperCase(std::string_view text);

}  // namespace pwb
