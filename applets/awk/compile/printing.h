#pragma once

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/expression_compiler.h"

namespace pwb::awk {

// A print or a printf.
void CompilePrint(const Node& node, Emitter& out, ExpressionCompiler& expressions,
                  const Settings& settings);

}  // namespace pwb::awk
