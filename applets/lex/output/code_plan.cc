#include "applets/lex/output/code_plan.h"

#include <algorithm>
#include <queue>
#include <utility>

#include "applets/lex/automaton/pattern_bytes.h"
#include "core/base/check.h"
#include "core/base/sort.h"
#include "core/bytes/byte_set.h"

namespace pwb::lex {
namespace {

using regex::Dfa;

// A state with more branches than this is a switch. It is not delicate: at 2 and at 8, the scanner
// of test/bench/ctokens.l runs within 0.1% of the instructions that it does at 4.
constexpr size_t kMostTests = 4;

// How likely the next byte is to be of each class. Input is taken to be random ASCII, which is
// enough to rank identifiers and strings over keywords. The other 128 bytes are together as likely
// as one ASCII byte, so that their states come late but are not ruled out.
std::vector<double> ClassShares(const Dfa& dfa) {
  constexpr int kAsciiBytes = 128;
  constexpr int kOtherBytes = 128;
  constexpr double kAsciiShare = 1.0 / (kAsciiBytes + 1);
  constexpr double kOtherShare = kAsciiShare / kOtherBytes;
  std::vector<double> shares(dfa.classes.count);
  for (unsigned byte = 0; byte < 256; ++byte) {
    shares[dfa.classes.of[byte]] += byte < kAsciiBytes ? kAsciiShare : kOtherShare;
  }
  return shares;
}

// A best-first walk from the starts, in which a state is as likely as the likeliest path to it.
std::vector<StateId> LikeliestStates(const Dfa& dfa, size_t most) {
  const std::vector<double> class_share = ClassShares(dfa);
  std::priority_queue<std::pair<double, StateId>> candidates;
  for (const StateId start : dfa.starts) candidates.emplace(1, start);
  std::vector<bool> taken(dfa.size());
  std::vector<double> share(dfa.size());  // Of the step to each state; all 0 between rounds.
  std::vector<StateId> states;
  while (!candidates.empty() && states.size() < most) {
    const auto [likelihood, state] = candidates.top();
    candidates.pop();
    if (state == Dfa::kDead || taken[state]) continue;
    taken[state] = true;
    states.push_back(state);
    for (size_t column = 0; column < class_share.size(); ++column) {
      share[dfa.Next(state, column)] += class_share[column];
    }
    for (size_t column = 0; column < class_share.size(); ++column) {
      const StateId next = dfa.Next(state, column);
      if (share[next] > 0) candidates.emplace(likelihood * share[next], next);
      share[next] = 0;
    }
  }
  SortCompactly(states);
  return states;
}

class Planner {
 public:
  Planner(const Automaton& automaton, size_t most_states)
      : automaton_(automaton), dfa_(automaton.dfa), class_bytes_(dfa_.classes.count) {
    for (unsigned byte = 1; byte < 256; ++byte) class_bytes_[dfa_.classes.of[byte]].Add(byte);
    for (const StateId state : LikeliestStates(dfa_, most_states)) {
      plans_.push_back({.state = state,
                        .rule = automaton.RuleOf(state),
                        .loop = LoopOf(state),
                        .is_last = IsLast(state)});
    }
  }

  std::vector<StatePlan> Plan() && {
    for (StatePlan& plan : plans_) PlanBranches(plan);
    MarkUses();
    return std::move(plans_);
  }

 private:
  StatePlan* Find(StateId state) {
    const auto found = std::ranges::lower_bound(plans_, state, {}, &StatePlan::state);
    return found != plans_.end() && found->state == state ? &*found : nullptr;
  }

  ByteSet LoopOf(StateId state) const {
    ByteSet bytes;
    for (size_t column = 0; column < class_bytes_.size(); ++column) {
      if (dfa_.Next(state, column) == state) bytes |= class_bytes_[column];
    }
    return bytes;
  }

  bool IsLast(StateId state) const {
    for (size_t column = 0; column < class_bytes_.size(); ++column) {
      if (dfa_.Next(state, column) != Dfa::kDead) return false;
    }
    return true;
  }

  // The ways out of `state`, narrowest first; but for those that it shares with `other`, if any.
  std::vector<Branch> Exits(StateId state, std::optional<StateId> other = std::nullopt) const {
    std::vector<Branch> exits;
    const auto add = [&exits](const ByteSet& bytes, StateId target) {
      const auto same = std::ranges::find(exits, target, &Branch::target);
      if (same == exits.end()) return exits.push_back({bytes, target});
      same->bytes |= bytes;
    };
    if (!other) add(ByteSet::Of('\0'), Dfa::kDead);
    for (size_t column = 0; column < class_bytes_.size(); ++column) {
      const StateId target = dfa_.Next(state, column);
      const bool is_shared = other && dfa_.Next(*other, column) == target;
      if (target != state && !is_shared && !class_bytes_[column].empty()) {
        add(class_bytes_[column], target);
      }
    }
    SortCompactly(exits, {},
                  [](const Branch& exit) { return std::pair(exit.bytes.size(), exit.target); });
    return exits;
  }

  void PlanBranches(StatePlan& plan) {
    plan.branches = Exits(plan.state);
    plan.saves_match =
        plan.rule != kNoRule && std::ranges::any_of(plan.branches, [this](const Branch& exit) {
          return exit.target != Dfa::kDead && automaton_.RuleOf(exit.target) == kNoRule;
        });
    if (!Defer(plan)) {
      PWB_CHECK(!plan.branches.empty());  // NUL is always a way out.
      plan.otherwise = plan.branches.back().target;
      plan.branches.pop_back();
    }
    plan.as_switch = plan.branches.size() > kMostTests;
    if (!plan.as_switch) WidenToLoops(plan);
  }

  // A state within a keyword is the identifier state but for a letter or two. It tests for those
  // and leaves the rest to that state. So may an opening quote to the inside of its string: where
  // that fails, it backs up to the match that the quote has saved. States that loop never defer, so
  // there are no cycles.
  bool Defer(StatePlan& plan) {
    if (!plan.loop.empty()) return false;
    for (auto exit = plan.branches.rbegin(); exit != plan.branches.rend(); ++exit) {
      const StatePlan* const other = Find(exit->target);
      if (other == nullptr || other->loop.empty()) continue;
      if (other->rule != plan.rule && other->rule != kNoRule) continue;
      std::vector<Branch> differences = Exits(plan.state, other->state);
      const size_t own_tests = plan.branches.size() - 1;  // The widest way out has none.
      if (differences.size() >= own_tests) continue;
      plan.branches = std::move(differences);
      plan.otherwise = other->state;
      plan.defers = true;
      return true;
    }
    return false;
  }

  // Where bytes that were already tested make the only difference, a branch tests the same set as
  // its target's loop, and so needs no table of its own.
  void WidenToLoops(StatePlan& plan) {
    ByteSet tested = plan.loop;
    for (Branch& branch : plan.branches) {
      tested |= branch.bytes;
      const StatePlan* const target = Find(branch.target);
      if (target == nullptr || branch.bytes.size() <= kMostComparedBytes) continue;
      if (IsWithin(branch.bytes, target->loop) && IsWithin(target->loop, tested)) {
        branch.bytes = target->loop;
      }
    }
  }

  void MarkUses() {
    const auto mark = [this](StateId state, bool StatePlan::*use) {
      if (StatePlan* const plan = Find(state)) plan->*use = true;
    };
    for (const StateId start : dfa_.starts) mark(start, &StatePlan::is_joined);
    for (const StatePlan& plan : plans_) {
      for (const Branch& branch : plan.branches) mark(branch.target, &StatePlan::is_entered);
      mark(plan.otherwise, plan.defers ? &StatePlan::is_joined : &StatePlan::is_entered);
    }
  }

  const Automaton& automaton_;
  const Dfa& dfa_;
  std::vector<ByteSet> class_bytes_;  // Without NUL, on which every state stops.
  std::vector<StatePlan> plans_;
};

}  // namespace

std::vector<StatePlan> PlanCode(const Automaton& automaton, size_t most_states) {
  return Planner(automaton, most_states).Plan();
}

}  // namespace pwb::lex
