#include "applets/yacc/automaton/lookaheads.h"

#include <algorithm>

#include "applets/yacc/automaton/digraph.h"
#include "core/base/check.h"

namespace pwb::yacc {
namespace {

// Finds the "includes" and "lookback" relations, by walking each rule from each state where it
// can begin.
class RuleWalker {
 public:
  struct Lookback {
    Reduction* reduction;
    int goto_number;
  };

  RuleWalker(const Grammar& grammar, Automaton& automaton, SizeBudget& budget)
      : grammar_(grammar),
        automaton_(automaton),
        budget_(budget),
        numbers_(automaton),
        first_steps_(grammar.symbols.size()),
        includes_(numbers_.count()) {
    for (StateId id = 0; id < std::ssize(automaton); ++id) WalkFrom(id);
  }

  const Relation& includes() const { return includes_; }
  const std::vector<Lookback>& lookbacks() const { return lookbacks_; }

 private:
  void WalkFrom(StateId id) {
    const State& state = automaton_[id];
    if (state.gotos.empty()) return;
    for (const Transition& shift : state.shifts) first_steps_[shift.symbol] = shift.target;
    for (const Transition& jump : state.gotos) first_steps_[jump.symbol] = jump.target;
    int goto_number = numbers_.First(id);
    size_t steps = 0;
    for (const Transition& jump : state.gotos) {
      for (const RuleId rule : grammar_.symbols[jump.symbol].rules) {
        Walk(id, rule, goto_number);
        steps += grammar_.rules[rule].rhs.size();
      }
      ++goto_number;
    }
    constexpr size_t kStepsPerEntry = 4;  // A step takes time, but seldom space.
    budget_.AddEntries(steps / kStepsPerEntry);
  }

  void Walk(StateId at, RuleId rule, int goto_number) {
    const ItemId first = grammar_.rules[rule].first_item;
    for (ItemId item = first; grammar_.items[item].next != kNone; ++item) {
      const SymbolId next = grammar_.items[item].next;
      const bool is_token = grammar_.IsToken(next);
      if (!is_token && grammar_.items[item].rest_is_nullable) {
        includes_[numbers_.Of(at, next)].push_back(goto_number);
      }
      if (item == first) {
        at = first_steps_[next];
      } else {
        at = is_token ? automaton_[at].ShiftTarget(next) : automaton_[at].GotoTarget(next);
      }
    }
    if (!automaton_[at].has_lookaheads) return;
    const auto reduction =
        std::ranges::lower_bound(automaton_[at].reductions, rule, {}, &Reduction::rule);
    PWB_CHECK(reduction != automaton_[at].reductions.end() && reduction->rule == rule);
    lookbacks_.push_back({&*reduction, goto_number});
  }

  const Grammar& grammar_;
  Automaton& automaton_;
  SizeBudget& budget_;
  GotoNumbers numbers_;
  std::vector<StateId> first_steps_;  // By symbol, the targets of the state being walked from.
  Relation includes_;
  std::vector<Lookback> lookbacks_;
};

}  // namespace

GotoNumbers::GotoNumbers(const Automaton& automaton) : automaton_(automaton), first_{0} {
  for (const State& state : automaton) {
    first_.push_back(first_.back() + static_cast<int>(state.gotos.size()));
  }
}

// What a goto reads depends only on its target, so the work is done once for each of those.
std::vector<BitSet> ReadSets(const Grammar& grammar, const Automaton& automaton) {
  std::vector<BitSet> of_target(automaton.size());
  Relation reads(automaton.size());
  for (StateId id = 0; id < std::ssize(automaton); ++id) {
    const State& state = automaton[id];
    if (grammar.IsToken(state.symbol)) continue;
    of_target[id] = BitSet(grammar.token_count);
    for (const Transition& shift : state.shifts) of_target[id].Add(shift.symbol);
    for (const Transition& jump : state.gotos) {
      if (grammar.symbols[jump.symbol].is_nullable) reads[id].push_back(jump.target);
    }
  }
  UniteAlong(reads, of_target);
  std::vector<BitSet> sets;
  sets.reserve(GotoNumbers(automaton).count());
  for (const State& state : automaton) {
    for (const Transition& jump : state.gotos) sets.push_back(of_target[jump.target]);
  }
  return sets;
}

std::vector<BitSet> ComputeLookaheads(const Grammar& grammar, Automaton& automaton,
                                      bool everywhere) {
  const BitSet no_tokens(grammar.token_count);
  SizeBudget budget;
  for (State& state : automaton) {
    const bool accepts = !state.reductions.empty() && state.reductions[0].rule == kAcceptRule;
    state.has_lookaheads =
        state.IsInadequate() || (everywhere && !state.reductions.empty() && !accepts);
    const size_t sets = state.gotos.size() + (state.has_lookaheads ? state.reductions.size() : 0);
    budget.AddEntries(sets * no_tokens.words().size());
    if (!state.has_lookaheads) continue;
    for (Reduction& reduction : state.reductions) reduction.lookaheads = no_tokens;
  }
  const RuleWalker walker(grammar, automaton, budget);
  std::vector<BitSet> follows = ReadSets(grammar, automaton);
  UniteAlong(walker.includes(), follows);
  for (const auto& [reduction, goto_number] : walker.lookbacks()) {
    reduction->lookaheads.AddAll(follows[goto_number]);
  }
  return follows;
}

}  // namespace pwb::yacc
