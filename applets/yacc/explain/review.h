#pragma once

#include "applets/yacc/automaton/design.h"
#include "applets/yacc/base/reporter.h"

namespace pwb::yacc {

// Reports the conflicts that were not expected, the rules that they make useless, and the
// precedence that settles nothing.
void ReviewDesign(const Design& design, Reporter& reporter);

}  // namespace pwb::yacc
