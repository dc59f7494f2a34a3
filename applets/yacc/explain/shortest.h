// The shortest strings of tokens that symbols derive, and that lead to states.
//
// Both are found cheapest first, as in Dijkstra's method, so what has been measured is final. The
// best rule of a symbol has only symbols that were measured before it, so expanding it always ends.
#pragma once

#include <cstdint>
#include <functional>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "applets/yacc/automaton/automaton.h"

namespace pwb::yacc {

// Holds pairs of a cost and an id, and gives the cheapest first.
using CheapestFirst = std::priority_queue<std::pair<int64_t, int>,
                                          std::vector<std::pair<int64_t, int>>, std::greater<>>;

// Lengths can grow exponentially with the grammar, and are cut to this.
inline constexpr int64_t kEndlessLength = 1'000'000;

class ShortestStrings {
 public:
  ShortestStrings(const Grammar& grammar, const Automaton& automaton);

  int64_t Length(SymbolId symbol) const { return lengths_[symbol]; }
  int64_t Distance(StateId state) const { return distances_[state]; }
  // The last `most` tokens of the shortest string that `symbols` derive.
  std::vector<SymbolId> Tail(std::span<const SymbolId> symbols, size_t most) const;

 private:
  void MeasureSymbols();
  void MeasureStates(const Automaton& automaton);

  const Grammar& grammar_;
  std::vector<int64_t> lengths_;
  std::vector<RuleId> best_rules_;
  std::vector<int64_t> distances_;
};

}  // namespace pwb::yacc
