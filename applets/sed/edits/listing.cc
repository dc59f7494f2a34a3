#include "applets/sed/edits/listing.h"

#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::sed {

std::string VisibleByte(char c) {
  constexpr std::string_view kEscaped = "\\\a\b\f\n\r\t\v";
  constexpr std::string_view kLetters = "\\abfnrtv";
  if (Contains(kEscaped, c)) return {'\\', kLetters[kEscaped.find(c)]};
  if (IsPrintable(c)) return {c};
  const unsigned byte = static_cast<uint8_t>(c);
  return Concat('\\', byte >> 6, byte >> 3 & 7, byte & 7);
}

std::string FormatListing(std::string_view text, int64_t width, char line_end) {
  std::string listing;
  int64_t column = 0;
  for (const char c : text) {
    const std::string shown = VisibleByte(c);
    if (width > 0 && column + std::ssize(shown) >= width) {
      Append(listing, '\\', line_end);
      column = 0;
    }
    listing += shown;
    column += std::ssize(shown);
  }
  return listing += '$';
}

}  // namespace pwb::sed
