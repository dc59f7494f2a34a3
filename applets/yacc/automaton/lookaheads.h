// LALR(1) lookaheads by the method of DeRemer and Pennello (1982). It asks only that the states
// have LR(0) kernels, so it also serves an automaton whose states have been split.
//
// After a reduction the parser takes a goto on the rule's left side. So the lookaheads of a
// reduction are the tokens that can follow the gotos that it may lead to, and the work is to find
// those tokens for each goto:
//
// 1. It is followed by what its target can shift.
// 2. It *reads* each goto on a nullable symbol out of its target, and gains that one's tokens.
// 3. A goto on b *includes* a goto on a, if some rule `a: x b y` has a nullable y and x leads from
//    the state of the second to that of the first. It gains all that follows the second.
// 4. A reduction *looks back* to each goto from whose state the rule's right side leads to it.
//
// The relations of steps 2 and 3 have cycles, which digraph.h closes in linear time. Step 2 must be
// complete before step 3 starts.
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
