// Text as lines, and the small scanning steps that the file formats share.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/strings.h"

namespace pwb::sccs {

// Starts every line of an s-file that is not the users' text. Written ^A.
inline constexpr char kControl = '\001';

// Text in parts, or in lines that each include their newline.
using Pieces = std::vector<std::string_view>;

void AppendLines(Pieces& lines, std::string_view text);
Pieces SplitLines(std::string_view text);
// Adds a newline to a last line that lacks it.
std::string WithFinalNewline(std::string text);
// Puts `prefix` before each line.
std::string PrefixLines(std::string_view prefix, std::string_view text);

// The words of a list that commas or blanks divide.
std::vector<std::string> SplitList(std::string_view list);

// The offset of the first line that starts with ^A, or the size of `text`.
size_t FindControlLine(std::string_view text);

// Takes off everything up to and including `separator`, and returns it without that.
inline std::string_view TakeThrough(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

// All of `text` as a number of at most nine digits, which cannot overflow and so needs no cap.
// With TakeNumber here, `get` of a history of 10,000 deltas ran 8% more instructions.
inline std::optional<uint32_t> ParseNumber(std::string_view text) {
  constexpr size_t kMostDigits = 9;
  if (text.empty() || text.size() > kMostDigits) return std::nullopt;
  uint32_t number = 0;
  for (const char c : text) {
    if (!IsDigit(c)) return std::nullopt;
    number = 10 * number + static_cast<uint32_t>(c - '0');
  }
  return number;
}

std::string ZeroPadded(uint32_t number, size_t width);

}  // namespace pwb::sccs
