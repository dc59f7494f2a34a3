// The warnings of --lint and --lint-old that the text alone gives. run/linter.h has the others.
#pragma once

#include "applets/awk/base/settings.h"
#include "applets/awk/base/warnings.h"
#include "applets/awk/syntax/ast.h"

namespace pwb::awk {

// The tree has been resolved.
void LintTree(const Ast& ast, const Settings& settings, const Warnings& warnings);

}  // namespace pwb::awk
