#pragma once

#include "applets/yacc/grammar/grammar.h"
#include "applets/yacc/reporter.h"
#include "applets/yacc/settings.h"
#include "core/lang/source.h"

namespace pwb::yacc {

// Finds the member of YYSTYPE for each symbol, and the stack place and member for each `$` and `@`
// in actions and handlers. Any `@` turns locations on. Rules must still be as they were read.
void ResolveReferences(const Source& source, Grammar& grammar, Settings& settings,
                       Reporter& reporter);

}  // namespace pwb::yacc
