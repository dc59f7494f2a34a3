// Finds how the parser comes to hold an item in a state, by the shortest input. The search runs
// backwards from the item, and is guided by each state's distance from the start (A*).
//
// A step back moves the dot left, into a state that can lie beneath. At the start of a rule, a step
// out goes to an item that predicted the rule. The search ends at the start of the accepting rule.
//
// - To show a reduction on some token, that token must be able to follow. A node remembers whether
//   this *follower* is still lacking, and until it is found steps out only where nothing else need
//   be read.
// - The two sides of a conflict should share one input, so the second search is held to the stack
//   that the first one found.
// - All searches share one allowance of steps, so that many conflicts cannot take minutes.
//
// The distance never overstates what is left, so the first derivation found has a shortest input.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "applets/yacc/automaton/automaton.h"
#include "applets/yacc/explain/shortest.h"

namespace pwb::yacc {

struct Derivation {
  // The item sought, then the one that predicted its rule, and so on out to the accepting rule.
  std::vector<ItemId> items;
  std::vector<StateId> stack;  // From state 0.
};

struct DerivationGoal {
  StateId state;
  ItemId item;
  SymbolId follower = kNone;         // A token that must be able to follow the item's rule.
  std::span<const StateId> stack{};  // If not empty, the one that the parser must have.
};

class DerivationFinder {
 public:
  DerivationFinder(const Grammar& grammar, const Automaton& automaton);

  // None if there is none, or once all the searches together have taken a few seconds.
  std::optional<Derivation> Find(const DerivationGoal& goal);
  bool exhausted() const { return steps_left_ <= 0; }
  const ShortestStrings& shortest() const { return shortest_; }

 private:
  class Search;

  const Grammar& grammar_;
  const Automaton& automaton_;
  ShortestStrings shortest_;
  std::vector<std::vector<StateId>> predecessors_;
  std::vector<BitSet> first_tokens_;  // By nonterminal, counted from the first.
  int64_t steps_left_ = 10'000'000;
};

}  // namespace pwb::yacc
