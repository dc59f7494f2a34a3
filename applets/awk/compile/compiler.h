#pragma once

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/syntax/ast.h"

namespace pwb::awk {

// Resolves and compiles a tree. Errors in the result point into the tree's sources.
Program Compile(Ast& ast, const Settings& settings);

}  // namespace pwb::awk
