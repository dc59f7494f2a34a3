#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pwb::sed {

// A byte as `l` shows it.
std::string VisibleByte(char c);

// What `l` prints: every byte made visible, folded at `width` unless that is 0, then `$`.
std::string FormatListing(std::string_view text, int64_t width, char line_end);

}  // namespace pwb::sed
