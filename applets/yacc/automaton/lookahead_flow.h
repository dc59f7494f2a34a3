// Where, within one state, the lookaheads of its predicted items come from.
//
// An item `a: x . b y` predicts the rules of b. They get the tokens that y can start with; and if y
// can be empty, the item's own lookaheads too. Following that from predicted item to predicted item
// ends at the kernel. The result is the same for every copy of a state, so it is found only once.
#pragma once

#include <span>
#include <vector>

#include "applets/yacc/automaton/automaton.h"
#include "applets/yacc/automaton/lookaheads.h"

namespace pwb::yacc {

// The items that a state predicts for one nonterminal all have the same lookaheads: some that they
// always have, and those of some of the kernel's items.
class LookaheadFlow {
 public:
  LookaheadFlow(const Grammar& grammar, const Automaton& automaton);

  const GotoNumbers& numbers() const { return numbers_; }
  const BitSet& Always(int goto_number) const { return always_[goto_number]; }
  // Places in the kernel of the goto's state.
  std::span<const int> Sources(int goto_number) const { return sources_[goto_number]; }

 private:
  GotoNumbers numbers_;
  std::vector<BitSet> always_;
  std::vector<std::vector<int>> sources_;
};

}  // namespace pwb::yacc
