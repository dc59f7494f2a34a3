#pragma once

#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/syntax/ast.h"

namespace pwb::awk {

// Resolves and compiles a tree. Errors in the result point into the tree's sources.
Program Compile(Ast& ast, const Settings& settings);
// For a tree that has been resolved already, to these variables.
Program CompileResolved(const Ast& ast, std::vector<Variable> variables, const Settings& settings);

}  // namespace pwb::awk
