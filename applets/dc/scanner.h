// Cuts text into commands. A fault becomes a command that reports it when its turn comes.
#pragma once

#include <string>
#include <vector>

#include "applets/dc/value.h"
#include "core/editor/line_input.h"

namespace pwb::dc {

// Each level of a nested string that has run holds a copy of the next, so memory grows as the
// square of this.
inline constexpr int kMaxBracketDepth = 5000;

// Where a string or a number goes on beyond the text, lines of `more`, if given, are appended.
std::vector<Command> Scan(std::string& text, bool is_bsd, RegisterNames& names,
                          LineInput* more = nullptr);

}  // namespace pwb::dc
