// The subset construction: each state of the DFA stands for the NFA states that some text can lead
// to, and the states are numbered in the order found, which makes their list its own work queue.
//
// Bytes that no edge tells apart share a column, and the columns that one state treats alike share
// a look-up. There can be exponentially many subsets, so states, memory and work all have limits.
#include <algorithm>
#include <utility>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/sequence_index.h"
#include "core/regex/dfa.h"
#include "core/regex/state_set.h"

namespace pwb::regex {
namespace {

// Bounds that turn an explosion into an error, not tunings.
constexpr size_t kMostSubsetBytes = size_t{256} << 20;
constexpr size_t kMostTransitions = size_t{64} << 20;
constexpr size_t kMostWork = size_t{1} << 30;  // In visits to NFA states and edges: some seconds.
constexpr size_t kMostReservedStates = 32768;

using ClassSet = ByteSet;  // There are at most as many classes as bytes.

// A state is known by the NFA states that its last byte led to, before empty edges are followed.
// That saves a closure for each transition, and what duplicates it leaves Minimize merges.
class SubsetBuilder {
 public:
  SubsetBuilder(const Nfa& nfa, KeepTags keep)
      : nfa_(nfa),
        keep_(keep),
        dfa_{ByteClasses(nfa.byte_sets())},
        state_of_single_(nfa.size(), Dfa::kDead),
        closure_(nfa.size()),
        last_cut_in_(nfa.byte_sets().size()) {
    for (const uint8_t byte_class : dfa_.classes.of) all_classes_.Add(byte_class);
    // Most automata end up with about as many states, and unused room is never touched.
    const size_t likely_states = std::min(nfa.size(), kMostReservedStates);
    dfa_.transitions.reserve(likely_states * dfa_.classes.count);
    dfa_.tags.reserve(likely_states);
    for (const ByteSet& set : nfa.byte_sets()) {
      ClassSet& classes = classes_of_set_.emplace_back();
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
    if (subsets_.size() > kMostDfaStates || subsets_.bytes_used() > kMostSubsetBytes ||
        dfa_.transitions.size() > kMostTransitions || work_ > kMostWork) {
      throw Error(ErrorKind::kLimit,
                  Concat("the automaton is too large (", subsets_.size(), " states so far)"));
    }
    return subsets_.Insert(subset).first;
  }

  static void SortUnique(std::vector<uint32_t>& items) {
    if (items.size() < 2) return;
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
  }

  void AddTags() {
    tags_.clear();
    for (const StateId member : closure_.members()) {
      if (nfa_.tag(member) != kNoTag) tags_.push_back(nfa_.tag(member));
    }
    SortUnique(tags_);
    if (keep_ == KeepTags::kLeast && !tags_.empty()) tags_.resize(1);
    dfa_.tags.push_back(tags_);
  }

  // The classes are first cut into groups that take the same edges. There are usually two or three,
  // however many classes there are, and each needs its subset looked up once.
  void AddTransitions() {
    groups_.assign(1, all_classes_);
    moves_.clear();
    for (const StateId member : closure_.members()) {
      for (const Edge& edge : nfa_.edges(member)) {
        if (edge.kind != Edge::Kind::kBytes) continue;
        moves_.push_back(edge);
        if (last_cut_in_[edge.label] == dfa_.size()) continue;
        last_cut_in_[edge.label] = dfa_.size();
        CutGroups(classes_of_set_[edge.label]);
      }
    }
    work_ += closure_.members().size() + moves_.size() * groups_.size();
    const size_t row = dfa_.transitions.size();
    dfa_.transitions.resize(row + dfa_.classes.count);
    for (const ClassSet& group : groups_) {
      const StateId target = TargetOn(group.First());
      group.ForEach([&](uint8_t column) { dfa_.transitions[row + column] = target; });
    }
  }

  void CutGroups(const ClassSet& classes) {
    for (size_t i = groups_.size(); i-- > 0;) {
      ClassSet outside = groups_[i];
      const ClassSet inside = outside.Extract(classes);
      if (inside.empty() || outside.empty()) continue;
      groups_[i] = outside;
      groups_.push_back(inside);
    }
  }

  StateId TargetOn(uint8_t byte_class) {
    targets_.clear();
    for (const Edge& move : moves_) {
      if (classes_of_set_[move.label].Has(byte_class)) targets_.push_back(move.target);
    }
    if (targets_.empty()) return Dfa::kDead;
    if (targets_.size() == 1) {
      StateId& known = state_of_single_[targets_[0]];
      if (known == Dfa::kDead) known = StateFor(targets_);
      return known;
    }
    SortUnique(targets_);
    return StateFor(targets_);
  }

  const Nfa& nfa_;
  const KeepTags keep_;
  Dfa dfa_;
  std::vector<ClassSet> classes_of_set_;
  SequenceIndex subsets_;
  std::vector<StateId> state_of_single_;  // Spares the commonest subsets, of one state, a hash.
  StateSet closure_;
  ClassSet all_classes_;
  std::vector<size_t> last_cut_in_;  // By byte set: how many states there were when it last cut.
  std::vector<ClassSet> groups_;
  std::vector<Edge> moves_;
  std::vector<StateId> targets_;
  std::vector<uint32_t> tags_;
  size_t work_ = 0;
};

}  // namespace

Dfa Determinize(const Nfa& nfa, std::span<const StateId> starts, KeepTags keep) {
  return SubsetBuilder(nfa, keep).Build(starts);
}

}  // namespace pwb::regex
