#pragma once

#include <string>
#include <vector>

#include "applets/csh/state/definitions.h"
#include "applets/csh/syntax/lexer.h"

namespace pwb::csh {

// Replaces the first word of each command by its alias, until none is left. Only the first line of
// an alias goes into `tokens`. Its other lines are returned, to be read after this one.
std::string ExpandAliases(std::vector<Token>& tokens, const Definitions& aliases,
                          const Dialect& dialect);

}  // namespace pwb::csh
