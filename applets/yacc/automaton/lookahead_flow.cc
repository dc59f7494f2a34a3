#include "applets/yacc/automaton/lookahead_flow.h"

#include "applets/yacc/automaton/digraph.h"

namespace pwb::yacc {

LookaheadFlow::LookaheadFlow(const Grammar& grammar, const Automaton& automaton)
    : numbers_(automaton), always_(ReadSets(grammar, automaton)) {
  Relation inherits(numbers_.count());
  std::vector<BitSet> sources;
  for (StateId id = 0; id < std::ssize(automaton); ++id) {
    const State& state = automaton[id];
    for (const Transition& jump : state.gotos) {
      std::vector<int>& parents = inherits[sources.size()];
      BitSet& kernel_items = sources.emplace_back(static_cast<int>(state.kernel.size()));
      // The items that predict a nonterminal are those that its goto moves.
      for (const ItemId moved : automaton[jump.target].kernel) {
        if (!grammar.items[moved - 1].rest_is_nullable) continue;
        if (const int index = state.KernelIndex(moved - 1); index != kNone) {
          kernel_items.Add(index);
        } else {
          parents.push_back(numbers_.Of(id, grammar.RuleOf(moved).lhs));
        }
      }
    }
  }
  UniteAlong(inherits, always_);
  UniteAlong(inherits, sources);
  for (const BitSet& kernel_items : sources) sources_.push_back(kernel_items.Members());
}

}  // namespace pwb::yacc
