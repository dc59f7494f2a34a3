// What follows from the rules alone.
#pragma once

#include "applets/yacc/base/reporter.h"
#include "applets/yacc/syntax/grammar.h"

namespace pwb::yacc {

// Drops, with warnings, the rules that no sentence can use. Symbols need not be numbered yet.
void RemoveUselessRules(Grammar& grammar, Reporter& reporter);

// Makes the items, and finds each nonterminal's rules and whether it is nullable.
void IndexRules(Grammar& grammar);

}  // namespace pwb::yacc
