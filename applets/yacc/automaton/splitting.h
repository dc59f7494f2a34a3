// Makes an LR(1) automaton from the LR(0) one, by following its transitions with lookaheads and
// copying a state wherever those that arrive cannot share one.
#pragma once

#include "applets/yacc/automaton/automaton.h"

namespace pwb::yacc {

// Canonical LR(1): only equal lookaheads share a state. The result's lookaheads are yet to be set.
Automaton SplitCanonically(const Grammar& grammar, const Automaton& lr0);

// IELR(1): lookaheads share a state unless that could change how some conflict is settled. The
// parser then acts as the canonical one does, with about as few states as LALR(1).
Automaton SplitWhereInadequate(const Grammar& grammar, Automaton lr0);

}  // namespace pwb::yacc
