// Makes an LR(1) automaton from the LR(0) one, by following its transitions with lookaheads and
// copying a state wherever those that arrive cannot share one.
//
// Each LR(0) state is a *core*, and each state of the result is a *copy* of a core, with a set of
// lookaheads for each kernel item. Visiting a copy carries its lookaheads along every transition,
// and points the transition at a copy of the next core that can take them, or at a new one.
//
// - In canonical LR(1) a copy takes only lookaheads that equal its own, and never changes.
// - In IELR(1) it takes any that settle each of the core's annotations as its own do (see
//   annotations.h), and adds them to its own. A copy that has grown is visited again. It may then
//   choose other targets, which can leave copies that nothing leads to; those go at the end.
//
// Lookaheads only grow, so the work ends. They serve only to choose the copies: the parser's own
// are computed afterwards, from the finished automaton.
#pragma once

#include "applets/yacc/automaton/automaton.h"

namespace pwb::yacc {

// Canonical LR(1): only equal lookaheads share a state. The result's lookaheads are yet to be set.
Automaton SplitCanonically(const Grammar& grammar, const Automaton& lr0);

// IELR(1): lookaheads share a state unless that could change how some conflict is settled. The
// parser then acts as the canonical one does, with about as few states as LALR(1).
Automaton SplitWhereInadequate(const Grammar& grammar, Automaton lr0);

}  // namespace pwb::yacc
