// Numbers as the reports of the shell show them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pwb::csh {

// "3:20" or "1:00:00".
std::string FormatDuration(int64_t seconds);
// Seconds since 1970 in the local zone, by a format of strftime.
std::string FormatLocalTime(std::string_view format, int64_t seconds);
// `number` in at least `width` columns.
std::string Padded(int64_t number, size_t width, char fill);

}  // namespace pwb::csh
