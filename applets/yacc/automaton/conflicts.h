// Conflicts: those that precedence settles, and those that remain.
#pragma once

#include <vector>

#include "applets/yacc/automaton/automaton.h"

namespace pwb::yacc {

// The higher precedence wins. At the same one, the associativity decides.
Verdict Judge(const Grammar& grammar, RuleId rule, SymbolId token);

// Removes the shifts and lookaheads that lose by precedence, and records why.
void ResolveConflicts(const Grammar& grammar, State& state);

// The tokens on which a state has more than one action.
std::vector<SymbolId> ContestedTokens(const Grammar& grammar, const State& state);

// Two actions that compete on some tokens: a shift or an earlier rule wins over `loser`.
struct Conflict {
  bool is_shift_reduce() const { return winner == kNone; }

  StateId state;
  RuleId winner;  // kNone for the shift.
  RuleId loser;
  std::vector<SymbolId> tokens;
};

// In the order of the states. On each token, the shift competes with the earliest rule, and that
// rule with each later one.
std::vector<Conflict> FindConflicts(const Grammar& grammar, const Automaton& automaton);

struct ConflictCounts {
  int shift_reduce = 0;
  int reduce_reduce = 0;
};
ConflictCounts CountConflicts(std::span<const Conflict> conflicts);
// For each rule, the times that it competes on a token with a shift, and with each other rule.
std::vector<ConflictCounts> CountConflictsByRule(const Grammar& grammar,
                                                 const Automaton& automaton);

}  // namespace pwb::yacc
