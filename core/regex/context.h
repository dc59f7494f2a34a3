// What assertions look at: the kind of character on each side of a position.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/regex/syntax.h"
#include "core/regex/tree.h"

namespace pwb::regex {

enum class Side : uint8_t { kOther, kWord, kLineEnd, kTextEdge };

bool AssertionHolds(Assertion assertion, Side left, Side right);

// The kind of the character that has a byte at `index`. Any index outside the text is its edge.
Side SideAt(std::string_view text, size_t index, const Syntax& syntax);

// Where the UTF-8 character that has a byte at `index` begins.
size_t CharStart(std::string_view text, size_t index);

}  // namespace pwb::regex
