#pragma once

#include "applets/yacc/automaton/automaton.h"
#include "applets/yacc/settings.h"

namespace pwb::yacc {

// The automaton of the kind that `settings` ask for, with lookaheads, after precedence.
Automaton BuildAutomaton(const Grammar& grammar, const Settings& settings);

}  // namespace pwb::yacc
