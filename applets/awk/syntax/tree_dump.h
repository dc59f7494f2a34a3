#pragma once

#include <string>

#include "applets/awk/syntax/ast.h"

namespace pwb::awk {

// A node on each line, above its children. A child that is absent is a dash.
std::string DumpTree(const Ast& ast);

}  // namespace pwb::awk
