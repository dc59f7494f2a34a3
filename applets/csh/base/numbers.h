// Numbers as the reports of the shell show them.
#pragma once

#include <cstdint>
#include <string>

namespace pwb::csh {

// "3:20" or "1:00:00".
std::string FormatDuration(int64_t seconds);
// `number` in at least `width` columns.
std::string Padded(int64_t number, size_t width, char fill);

}  // namespace pwb::csh
