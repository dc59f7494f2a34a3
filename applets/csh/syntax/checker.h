#pragma once

#include <vector>

#include "applets/csh/syntax/script.h"
#include "core/base/error.h"

namespace pwb::csh {

// For `-n`: the syntax errors of every line and the blocks that do not balance, with their places.
std::vector<Error> CheckSyntax(Script& script);

}  // namespace pwb::csh
