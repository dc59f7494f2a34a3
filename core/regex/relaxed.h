#pragma once

#include "core/regex/parser.h"

namespace pwb::regex {

// A tree without back-references that matches all that `pattern` does, and as little more as can
// cheaply be had. Plans and automata are made from it, and rule most texts out.
Node Relax(const Pattern& pattern, const Syntax& syntax);

}  // namespace pwb::regex
