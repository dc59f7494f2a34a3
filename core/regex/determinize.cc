#include <algorithm>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/regex/dfa.h"
#include "core/regex/sequence_index.h"
#include "core/regex/state_set.h"

namespace pwb::regex {
namespace {

constexpr size_t kMostSubsetBytes = size_t{256} << 20;

// A state is known by the NFA states that its last byte led to, before empty edges are followed.
// That saves a closure for each transition, and what duplicates it leaves Minimize merges.
class SubsetBuilder {
 public:
  SubsetBuilder(const Nfa& nfa, KeepTags keep)
      : nfa_(nfa),
        keep_(keep),
        dfa_{ByteClasses(nfa.byte_sets())},
        closure_(nfa.size()),
        targets_(dfa_.classes.count) {
    for (const ByteSet& set : nfa.byte_sets()) {
      ByteSet& classes = classes_of_set_.emplace_back();
      set.ForEach([&](uint8_t byte) { classes.Add(dfa_.classes.of[byte]); });
    }
  }

  Dfa Build(std::span<const StateId> starts) && {
    StateFor({});  // Dfa::kDead.
    for (const StateId& start : starts) dfa_.starts.push_back(StateFor({&start, 1}));
    for (StateId state = 0; state < subsets_.size(); ++state) {
      closure_.Clear();
      for (const StateId member : subsets_[state]) closure_.AddClosure(nfa_, member);
      AddTags();
      AddTransitions();
    }
    return std::move(dfa_);
  }

 private:
  StateId StateFor(std::span<const StateId> subset) {
    if (subsets_.size() > kMostDfaStates || subsets_.bytes_used() > kMostSubsetBytes) {
      throw Error(Concat("the automaton is too large (", subsets_.size(), " states so far)"));
    }
    return subsets_.Insert(subset).first;
  }

  static void SortUnique(std::vector<uint32_t>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
  }

  void AddTags() {
    std::vector<uint32_t>& tags = dfa_.tags.emplace_back();
    for (const StateId member : closure_.members()) {
      if (nfa_.tag(member) != kNoTag) tags.push_back(nfa_.tag(member));
    }
    SortUnique(tags);
    if (keep_ == KeepTags::kLeast && !tags.empty()) tags.resize(1);
  }

  void AddTransitions() {
    for (std::vector<StateId>& targets : targets_) targets.clear();
    for (const StateId member : closure_.members()) {
      for (const Edge& edge : nfa_.edges(member)) {
        if (edge.kind != Edge::Kind::kBytes) continue;
        classes_of_set_[edge.label].ForEach(
            [&](uint8_t byte_class) { targets_[byte_class].push_back(edge.target); });
      }
    }
    for (std::vector<StateId>& targets : targets_) {
      SortUnique(targets);
      dfa_.transitions.push_back(targets.empty() ? Dfa::kDead : StateFor(targets));
    }
  }

  const Nfa& nfa_;
  const KeepTags keep_;
  Dfa dfa_;
  std::vector<ByteSet> classes_of_set_;
  SequenceIndex subsets_;
  StateSet closure_;
  std::vector<std::vector<StateId>> targets_;  // By class.
};

}  // namespace

Dfa Determinize(const Nfa& nfa, std::span<const StateId> starts, KeepTags keep) {
  return SubsetBuilder(nfa, keep).Build(starts);
}

}  // namespace pwb::regex
