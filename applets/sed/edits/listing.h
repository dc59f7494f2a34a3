#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/bytes/buffer.h"

namespace pwb::sed {

// A byte as `l` shows it.
std::string VisibleByte(char c);

// Adds what `l` prints: every byte made visible, folded at `width` unless that is 0, then `$`.
void AppendListing(std::string_view text, int64_t width, char line_end, Buffer& listing);

}  // namespace pwb::sed
