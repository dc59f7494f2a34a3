#pragma once

#include "applets/yacc/base/reporter.h"
#include "applets/yacc/base/settings.h"
#include "applets/yacc/syntax/grammar.h"

namespace pwb::yacc {

// Orders the symbols, tokens first and each kind by where it was defined, and drops those that
// were merged or have no rules.
void NumberSymbols(Grammar& grammar);

// Gives every token the code that yylex returns for it.
void AssignTokenCodes(Grammar& grammar, const Settings& settings, Reporter& reporter);

}  // namespace pwb::yacc
