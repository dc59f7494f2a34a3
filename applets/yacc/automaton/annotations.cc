#include "applets/yacc/automaton/annotations.h"

#include <algorithm>

#include "applets/yacc/automaton/conflicts.h"
#include "core/base/sequence_index.h"

namespace pwb::yacc {
namespace {

// What keeping an annotation is charged to the budget, for each number in its key. Besides the key
// there is the annotation itself, which is made of small vectors that are mostly overhead.
constexpr size_t kEntriesPerKeyNumber = 4;

// An outcome is one of these, or the rule to reduce by.
constexpr int kShiftOutcome = -1;
constexpr int kErrorOutcome = -2;

// Settles a conflict as ResolveConflicts and the action table will, among the contributions that
// `takes_part`.
template <typename Predicate>
std::optional<int> Settle(const Grammar& grammar, const Annotation& annotation,
                          Predicate takes_part) {
  bool shifts = annotation.can_shift;
  std::optional<int> earliest;
  for (const Contribution& contribution : annotation.contributions) {
    if (!contribution.always && !takes_part(contribution)) continue;
    const Verdict verdict =
        shifts ? Judge(grammar, contribution.rule, annotation.token) : Verdict::kUndecided;
    if (verdict == Verdict::kError) return kErrorOutcome;
    if (verdict == Verdict::kReduce) shifts = false;
    if (verdict != Verdict::kShift && !earliest) earliest = contribution.rule;
  }
  if (shifts) return kShiftOutcome;
  return earliest;
}

// Whether the outcome depends on the way to the state. Having none counts as a difference: it never
// splits this state, but a later one must still learn of the lookaheads that pass through.
bool CanVary(const Grammar& grammar, const Annotation& annotation) {
  const auto outcome_with = [&](const Contribution* one) {
    return Settle(grammar, annotation, [one](const Contribution& other) { return &other == one; });
  };
  const std::optional<int> least = outcome_with(nullptr);
  return std::ranges::any_of(annotation.contributions,
                             [&](const Contribution& one) { return outcome_with(&one) != least; });
}

class Annotator {
 public:
  Annotator(const Grammar& grammar, const Automaton& automaton, const LookaheadFlow& flow,
            const std::vector<BitSet>& follows)
      : grammar_(grammar),
        automaton_(automaton),
        flow_(flow),
        follows_(follows),
        annotations_(automaton.size()) {}

  std::vector<std::vector<Annotation>> Run() {
    for (StateId id = 0; id < std::ssize(automaton_); ++id) {
      for (const SymbolId token : ContestedTokens(grammar_, automaton_[id])) {
        Add(id, AtConflict(id, token));
      }
    }
    const std::vector<std::vector<StateId>> predecessors = Predecessors(automaton_);
    while (!pending_.empty()) {
      const auto [id, index] = pending_.back();
      pending_.pop_back();
      for (const StateId before : predecessors[id]) {
        Add(before, SeenFrom(before, annotations_[id][index], automaton_[id]));
      }
    }
    return std::move(annotations_);
  }

 private:
  Annotation AtConflict(StateId id, SymbolId token) const {
    Annotation annotation{token, automaton_[id].ShiftTarget(token) != kNone, {}};
    for (const Reduction& reduction : automaton_[id].reductions) {
      if (!reduction.lookaheads.Has(token)) continue;
      const Rule& rule = grammar_.rules[reduction.rule];
      Trace(id, rule.first_item + rule.length(), token,
            annotation.contributions.emplace_back(Contribution{reduction.rule}));
    }
    return annotation;
  }

  Annotation SeenFrom(StateId before, const Annotation& later, const State& state) const {
    Annotation annotation{later.token, later.can_shift, {}};
    for (const Contribution& old : later.contributions) {
      Contribution contribution{old.rule, old.always};
      for (const int index : old.kernel_items) {
        Trace(before, state.kernel[index] - 1, later.token, contribution);
      }
      std::vector<int>& items = contribution.kernel_items;
      if (contribution.always) items.clear();
      std::ranges::sort(items);
      items.erase(std::unique(items.begin(), items.end()), items.end());
      if (contribution.always || !items.empty()) {
        annotation.contributions.push_back(std::move(contribution));
      }
    }
    return annotation;
  }

  // Records how `token` can come to be a lookahead of `item` in a state.
  void Trace(StateId id, ItemId item, SymbolId token, Contribution& contribution) const {
    if (const int index = automaton_[id].KernelIndex(item); index != kNone) {
      return contribution.kernel_items.push_back(index);
    }
    const int goto_number = flow_.numbers().Of(id, grammar_.RuleOf(item).lhs);
    if (flow_.Always(goto_number).Has(token)) {
      contribution.always = true;
    } else if (follows_[goto_number].Has(token)) {
      for (const int index : flow_.Sources(goto_number)) contribution.kernel_items.push_back(index);
    }
  }

  void Add(StateId id, Annotation annotation) {
    budget_.AddEntries(annotation.contributions.size());
    if (!CanVary(grammar_, annotation)) return;
    std::vector<uint32_t> key;
    const auto add = [&key](auto... numbers) {
      (key.push_back(static_cast<uint32_t>(numbers)), ...);
    };
    add(id, annotation.token, annotation.can_shift);
    for (const Contribution& contribution : annotation.contributions) {
      add(contribution.rule, contribution.kernel_items.size());
      for (const int index : contribution.kernel_items) add(index);
    }
    if (!seen_.Insert(key).second) return;
    budget_.AddEntries(kEntriesPerKeyNumber * key.size());
    pending_.emplace_back(id, static_cast<int>(annotations_[id].size()));
    annotations_[id].push_back(std::move(annotation));
  }

  const Grammar& grammar_;
  const Automaton& automaton_;
  const LookaheadFlow& flow_;
  const std::vector<BitSet>& follows_;
  std::vector<std::vector<Annotation>> annotations_;
  std::vector<std::pair<StateId, int>> pending_;  // Those not yet passed to the predecessors.
  SequenceIndex seen_;
  SizeBudget budget_;
};

}  // namespace

std::optional<int> Annotation::Outcome(const Grammar& grammar,
                                       std::span<const BitSet> lookaheads) const {
  return Settle(grammar, *this, [&](const Contribution& contribution) {
    return std::ranges::any_of(contribution.kernel_items,
                               [&](int index) { return lookaheads[index].Has(token); });
  });
}

std::vector<std::vector<Annotation>> AnnotateStates(const Grammar& grammar,
                                                    const Automaton& automaton,
                                                    const LookaheadFlow& flow,
                                                    const std::vector<BitSet>& follows) {
  return Annotator(grammar, automaton, flow, follows).Run();
}

}  // namespace pwb::yacc
