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

void AppendListing(std::string_view text, int64_t width, char line_end, Buffer& listing) {
  int64_t column = 0;
  const auto fold_for = [&](int64_t columns) {
    if (width > 0 && column + columns >= width) {
      listing.Append('\\');
      listing.Append(line_end);
      column = 0;
    }
    column += columns;
  };
  for (const char c : text) {
    if (IsPrintable(c) && c != '\\') {
      fold_for(1);
      listing.Append(c);
    } else {
      const std::string shown = VisibleByte(c);
      fold_for(std::ssize(shown));
      listing.Append(shown);
    }
  }
  listing.Append('$');
}

}  // namespace pwb::sed
