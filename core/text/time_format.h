// strftime and strptime, the same on every C library. They are glibc's in the C locale.
#pragma once

#include <ctime>
#include <optional>
#include <string>
#include <string_view>

namespace pwb {

// A conversion may have the flags `_ - 0 ^ #`, a width, and E or O. An unknown one is copied. The
// date is one that UtcDate or a TimeZone gave.
std::string FormatTime(std::string_view format, const tm& date);

struct ParsedTime {
  tm date{};                         // What the text does not give is 0.
  std::optional<int64_t> seconds{};  // Since 1970, if `%s` gave them.
};

// None unless the start of `text` matches all of the format. A zone is read, but not applied.
std::optional<ParsedTime> ParseTime(std::string_view text, std::string_view format);

// The format that a letter such as `T` stands for; empty for other letters.
std::string_view ShorthandFor(char letter);

}  // namespace pwb
