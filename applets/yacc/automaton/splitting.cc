#include "applets/yacc/automaton/splitting.h"

#include <algorithm>

#include "applets/yacc/automaton/annotations.h"
#include "core/base/check.h"
#include "core/base/sequence_index.h"

namespace pwb::yacc {
namespace {

using KernelLookaheads = std::vector<BitSet>;
using Annotations = std::vector<std::vector<Annotation>>;

// What the work is charged to the budget, whose entries are of about eight bytes.
constexpr size_t kEntriesPerSet = 4;        // A vector's three pointers, and its block's header.
constexpr size_t kEntriesPerSetWord = 2;    // One in the copy, and one in the key that finds it.
constexpr size_t kComparisonsPerEntry = 8;  // Comparing annotations takes time, but no space.

size_t EntriesOf(const KernelLookaheads& lookaheads) {
  PWB_CHECK(!lookaheads.empty());
  return lookaheads.size() * (kEntriesPerSet + kEntriesPerSetWord * lookaheads[0].words().size());
}

class Splitter {
 public:
  // Without `annotations` the splitting is canonical.
  Splitter(const Grammar& grammar, const Automaton& cores, const LookaheadFlow& flow,
           const Annotations* annotations)
      : grammar_(grammar),
        cores_(cores),
        flow_(flow),
        annotations_(annotations),
        states_(cores),
        copies_(cores.size()),
        copies_of_core_(cores.size()) {}

  Automaton Run() {
    AddCopy(0, {BitSet(grammar_.token_count)});
    for (size_t done = 0; done < queue_.size();) Visit(queue_[done++]);
    RemoveUnreachableStates(states_);
    return std::move(states_);
  }

 private:
  struct Copy {
    StateId core = kNone;
    KernelLookaheads lookaheads;
    bool is_queued = false;
  };

  // Chooses the target of each transition, again if the state's lookaheads have grown.
  void Visit(StateId id) {
    copies_[id].is_queued = false;
    const State& core = cores_[copies_[id].core];
    const std::vector<BitSet> predicted = PredictedLookaheads(copies_[id]);
    for (const auto list : {&State::shifts, &State::gotos}) {
      for (size_t i = 0; i < (core.*list).size(); ++i) {
        const StateId next_core = (core.*list)[i].target;
        const StateId target = CopyFor(next_core, Carry(copies_[id], predicted, next_core));
        (states_[id].*list)[i].target = target;
      }
    }
  }

  // For each of the state's gotos.
  std::vector<BitSet> PredictedLookaheads(const Copy& copy) const {
    std::vector<BitSet> predicted;
    const int first = flow_.numbers().First(copy.core);
    for (int number = first; number < flow_.numbers().First(copy.core + 1); ++number) {
      BitSet& tokens = predicted.emplace_back(flow_.Always(number));
      for (const int index : flow_.Sources(number)) tokens.AddAll(copy.lookaheads[index]);
    }
    return predicted;
  }

  KernelLookaheads Carry(const Copy& from, const std::vector<BitSet>& predicted,
                         StateId next_core) const {
    const State& core = cores_[from.core];
    KernelLookaheads carried;
    for (const ItemId item : cores_[next_core].kernel) {
      const int index = core.KernelIndex(item - 1);
      if (index != kNone) {
        carried.push_back(from.lookaheads[index]);
      } else {
        carried.push_back(predicted[core.GotoIndex(grammar_.RuleOf(item).lhs)]);
      }
    }
    return carried;
  }

  StateId CopyFor(StateId core, KernelLookaheads lookaheads) {
    if (annotations_ == nullptr) return EqualCopy(core, std::move(lookaheads));
    KeepAnnotatedTokens(core, lookaheads);
    for (const StateId id : copies_of_core_[core]) {
      if (!AreCompatible(core, copies_[id].lookaheads, lookaheads)) continue;
      for (size_t i = 0; i < lookaheads.size(); ++i) {
        if (copies_[id].lookaheads[i].AddAll(lookaheads[i])) Enqueue(id);
      }
      return id;
    }
    return AddCopy(core, std::move(lookaheads));
  }

  StateId EqualCopy(StateId core, KernelLookaheads lookaheads) {
    std::vector<uint32_t> key = {static_cast<uint32_t>(core)};
    for (const BitSet& tokens : lookaheads) {
      for (const uint64_t word : tokens.words()) {
        key.insert(key.end(), {static_cast<uint32_t>(word), static_cast<uint32_t>(word >> 32)});
      }
    }
    const auto [number, is_new] = keys_.Insert(key);
    if (is_new) copy_of_key_.push_back(AddCopy(core, std::move(lookaheads)));
    return copy_of_key_[number];
  }

  // Other tokens decide nothing, and would only cause states to be visited again.
  void KeepAnnotatedTokens(StateId core, KernelLookaheads& lookaheads) const {
    KernelLookaheads kept(lookaheads.size(), BitSet(grammar_.token_count));
    for (const Annotation& annotation : (*annotations_)[core]) {
      for (const Contribution& contribution : annotation.contributions) {
        for (const int index : contribution.kernel_items) {
          if (lookaheads[index].Has(annotation.token)) kept[index].Add(annotation.token);
        }
      }
    }
    lookaheads = std::move(kept);
  }

  bool AreCompatible(StateId core, const KernelLookaheads& a, const KernelLookaheads& b) {
    budget_.AddEntries((*annotations_)[core].size() / kComparisonsPerEntry);
    return std::ranges::all_of((*annotations_)[core], [&](const Annotation& annotation) {
      const std::optional<int> with_a = annotation.Outcome(grammar_, a);
      const std::optional<int> with_b = annotation.Outcome(grammar_, b);
      // A way that leads to no action at all can take any other's: it was an error in any case.
      return !with_a || !with_b || with_a == with_b;
    });
  }

  // The first copy of a core keeps its number.
  StateId AddCopy(StateId core, KernelLookaheads lookaheads) {
    const State& original = cores_[core];
    PWB_CHECK(lookaheads.size() == original.kernel.size());
    budget_.AddState();
    budget_.AddEntries(original.shifts.size() + original.gotos.size() + EntriesOf(lookaheads));
    StateId id = core;
    if (!copies_of_core_[core].empty()) {
      id = static_cast<StateId>(states_.size());
      states_.push_back(original);
      copies_.emplace_back();
    }
    copies_[id] = {core, std::move(lookaheads)};
    copies_of_core_[core].push_back(id);
    Enqueue(id);
    return id;
  }

  void Enqueue(StateId id) {
    if (!copies_[id].is_queued) queue_.push_back(id);
    copies_[id].is_queued = true;
  }

  const Grammar& grammar_;
  const Automaton& cores_;
  const LookaheadFlow& flow_;
  const Annotations* annotations_;
  Automaton states_;
  std::vector<Copy> copies_;  // One for each of `states_`.
  std::vector<std::vector<StateId>> copies_of_core_;
  std::vector<StateId> queue_;
  SequenceIndex keys_;
  std::vector<StateId> copy_of_key_;
  SizeBudget budget_;
};

}  // namespace

Automaton SplitCanonically(const Grammar& grammar, const Automaton& lr0) {
  const LookaheadFlow flow(grammar, lr0);
  return Splitter(grammar, lr0, flow, nullptr).Run();
}

Automaton SplitWhereInadequate(const Grammar& grammar, Automaton lr0) {
  const std::vector<BitSet> follows = ComputeLookaheads(grammar, lr0, false);
  const LookaheadFlow flow(grammar, lr0);
  const Annotations annotations = AnnotateStates(grammar, lr0, flow, follows);
  return Splitter(grammar, lr0, flow, &annotations).Run();
}

}  // namespace pwb::yacc
