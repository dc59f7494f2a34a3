#pragma once

#include <string_view>

#include "core/regex/syntax.h"
#include "core/regex/tree.h"

namespace pwb::regex {

struct Pattern {
  Node tree;
  uint32_t group_count = 0;
  Repertoire repertoire{};
};

// Throws an Error, with no position, for a malformed pattern.
Pattern Parse(std::string_view pattern, const Syntax& syntax);

}  // namespace pwb::regex
