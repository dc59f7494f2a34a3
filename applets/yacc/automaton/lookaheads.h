// LALR(1) lookaheads by the method of DeRemer and Pennello (1982). It asks only that the states
// have LR(0) kernels, so it also serves an automaton whose states have been split.
#pragma once

#include <vector>

#include "applets/yacc/automaton/automaton.h"

namespace pwb::yacc {

// Numbers all the gotos of an automaton, state by state.
class GotoNumbers {
 public:
  explicit GotoNumbers(const Automaton& automaton);

  int count() const { return first_.back(); }
  int First(StateId state) const { return first_[state]; }
  int Of(StateId state, SymbolId nonterminal) const {
    return first_[state] + automaton_[state].GotoIndex(nonterminal);
  }

 private:
  const Automaton& automaton_;
  std::vector<int> first_;
};

// For each goto, the tokens that can be shifted after it, with only empty reductions between.
std::vector<BitSet> ReadSets(const Grammar& grammar, const Automaton& automaton);

// Sets the lookaheads of the inadequate states, or with `everywhere` of all that reduce. Returns
// for each goto the tokens that can follow it.
std::vector<BitSet> ComputeLookaheads(const Grammar& grammar, Automaton& automaton,
                                      bool everywhere);

}  // namespace pwb::yacc
