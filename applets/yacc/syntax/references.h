#pragma once

#include "applets/yacc/base/reporter.h"
#include "applets/yacc/base/settings.h"
#include "applets/yacc/syntax/grammar.h"

namespace pwb::yacc {

// Finds the member of YYSTYPE for each symbol, and the stack place and member for each `$` and `@`
// in actions and handlers. Any `@` turns locations on. Rules must still be as they were read.
void ResolveReferences(Grammar& grammar, Settings& settings, Reporter& reporter);

}  // namespace pwb::yacc
