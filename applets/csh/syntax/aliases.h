#pragma once

#include <vector>

#include "applets/csh/state/definitions.h"
#include "applets/csh/syntax/lexer.h"

namespace pwb::csh {

// Replaces the first word of each command by its alias, until none is left.
std::vector<Token> ExpandAliases(std::vector<Token> tokens, const Definitions& aliases,
                                 const Dialect& dialect);

}  // namespace pwb::csh
