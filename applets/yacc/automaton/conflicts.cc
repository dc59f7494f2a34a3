#include "applets/yacc/automaton/conflicts.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/sort.h"

namespace pwb::yacc {
namespace {

BitSet ShiftedTokens(const Grammar& grammar, const State& state) {
  BitSet tokens(grammar.token_count);
  for (const Transition& shift : state.shifts) tokens.Add(shift.symbol);
  return tokens;
}

std::vector<SymbolId> CommonTokens(BitSet some, const BitSet& others) {
  some.KeepOnly(others);
  return some.Members();
}

// Adds the conflicts in which a reduction loses, given the earliest rule so far for each token.
void AddLosses(StateId id, const Reduction& reduction, const BitSet& shifted,
               std::vector<RuleId>& earliest, std::vector<Conflict>& conflicts) {
  std::vector<std::pair<RuleId, SymbolId>> losses;
  for (const SymbolId token : reduction.lookaheads.Members()) {
    if (earliest[token] != kNone || shifted.Has(token)) losses.emplace_back(earliest[token], token);
    if (earliest[token] == kNone) earliest[token] = reduction.rule;
  }
  SortCompactly(losses);
  for (size_t i = 0; i < losses.size(); ++i) {
    const auto [winner, token] = losses[i];
    if (i == 0 || losses[i - 1].first != winner)
      conflicts.push_back({id, winner, reduction.rule, {}});
    conflicts.back().tokens.push_back(token);
  }
}

}  // namespace

Verdict Judge(const Grammar& grammar, RuleId rule, SymbolId token) {
  const SymbolId giver = grammar.rules[rule].precedence_token;
  const int of_rule = giver == kNone ? 0 : grammar.symbols[giver].precedence;
  const int of_token = grammar.symbols[token].precedence;
  if (of_rule == 0 || of_token == 0) return Verdict::kUndecided;
  if (of_rule != of_token) return of_rule > of_token ? Verdict::kReduce : Verdict::kShift;
  switch (grammar.symbols[token].associativity) {
    case Associativity::kLeft: return Verdict::kReduce;
    case Associativity::kRight: return Verdict::kShift;
    case Associativity::kNonassoc: return Verdict::kError;
    case Associativity::kUnstated: return Verdict::kUndecided;
  }
  Unreachable();
}

void ResolveConflicts(const Grammar& grammar, State& state) {
  if (!state.IsInadequate()) return;
  BitSet shifted = ShiftedTokens(grammar, state);
  for (Reduction& reduction : state.reductions) {
    for (const SymbolId token : CommonTokens(shifted, reduction.lookaheads)) {
      const Verdict verdict = Judge(grammar, reduction.rule, token);
      if (verdict == Verdict::kUndecided) continue;
      if (verdict != Verdict::kShift) shifted.Remove(token);
      if (verdict != Verdict::kReduce) reduction.lookaheads.Remove(token);
      state.resolutions.push_back({reduction.rule, token, verdict});
    }
  }
  std::erase_if(state.shifts, [&](const Transition& shift) { return !shifted.Has(shift.symbol); });
}

std::vector<SymbolId> ContestedTokens(const Grammar& grammar, const State& state) {
  if (!state.IsInadequate()) return {};
  BitSet taken = ShiftedTokens(grammar, state);
  BitSet contested(grammar.token_count);
  for (const Reduction& reduction : state.reductions) {
    for (const SymbolId token : CommonTokens(taken, reduction.lookaheads)) contested.Add(token);
    taken.AddAll(reduction.lookaheads);
  }
  return contested.Members();
}

std::vector<Conflict> FindConflicts(const Grammar& grammar, const Automaton& automaton) {
  std::vector<Conflict> conflicts;
  for (StateId id = 0; id < std::ssize(automaton); ++id) {
    const State& state = automaton[id];
    if (ContestedTokens(grammar, state).empty()) continue;
    const BitSet shifted = ShiftedTokens(grammar, state);
    std::vector<RuleId> earliest(grammar.token_count, kNone);
    for (const Reduction& reduction : state.reductions) {
      AddLosses(id, reduction, shifted, earliest, conflicts);
    }
  }
  return conflicts;
}

ConflictCounts CountConflicts(std::span<const Conflict> conflicts) {
  ConflictCounts counts;
  for (const Conflict& conflict : conflicts) {
    const auto count = static_cast<int>(conflict.tokens.size());
    if (conflict.is_shift_reduce()) {
      counts.shift_reduce += count;
    } else {
      counts.reduce_reduce += count;
    }
  }
  return counts;
}

std::vector<ConflictCounts> CountConflictsByRule(const Grammar& grammar,
                                                 const Automaton& automaton) {
  std::vector<ConflictCounts> counts(grammar.rules.size());
  for (const State& state : automaton) {
    for (const SymbolId token : ContestedTokens(grammar, state)) {
      const auto competes = [token](const Reduction& each) { return each.lookaheads.Has(token); };
      const auto rivals = static_cast<int>(std::ranges::count_if(state.reductions, competes)) - 1;
      for (const Reduction& reduction : state.reductions) {
        if (!competes(reduction)) continue;
        counts[reduction.rule].shift_reduce += state.ShiftTarget(token) == kNone ? 0 : 1;
        counts[reduction.rule].reduce_reduce += rivals;
      }
    }
  }
  return counts;
}

}  // namespace pwb::yacc
