#include "applets/lex/output/reduced_automaton.h"

#include <algorithm>
#include <optional>

#include "core/base/check.h"

namespace pwb::lex {
namespace {

using regex::Dfa;

// Fewer are spelt out. On prose, a look-up takes 22% more instructions than that for 8, 16 or 32
// keywords, and mispredicts less than half as many branches. The choice is thus one of size: the
// two scanners are equal at 8, and the look-up's is 3% smaller at 16 and 13% smaller at 32.
constexpr size_t kLeastKeywords = 16;
// These bound the size of the tables, and keep all the searches together linear in the automaton.
constexpr size_t kMostKeywordLists = 16;
constexpr size_t kSearchStepsPerState = 32;
constexpr size_t kSearchStepsAtLeast = 4096;

// Copies the states that can still be reached once the starts lead straight to name states.
class Reducer {
 public:
  explicit Reducer(const Automaton& full)
      : full_(full),
        dfa_(full.dfa),
        copies_(dfa_.size()),
        steps_left_(kSearchStepsPerState * dfa_.size() + kSearchStepsAtLeast) {
    AddState(Dfa::kDead);
  }

  ReducedAutomaton Reduce() && {
    // A start has a copy of its own, as the original may also be reached within a token.
    std::vector<StateId> start_copies(dfa_.size());
    for (const StateId start : dfa_.starts) {
      if (start_copies[start] == Dfa::kDead) start_copies[start] = AddStart(start);
      reduced_.starts.push_back(start_copies[start]);
    }
    for (StateId state = 1; state < originals_.size(); ++state) FillRow(state);
    return {{.dfa = std::move(reduced_), .has_anchors = full_.has_anchors}, std::move(lists_)};
  }

 private:
  StateId& Target(StateId state, size_t column) {
    PWB_CHECK(state < originals_.size() && column < dfa_.classes.count);
    return reduced_.transitions[size_t{state} * dfa_.classes.count + column];
  }

  StateId AddState(StateId original) {
    originals_.push_back(original);
    reduced_.tags.push_back(dfa_.tags[original]);
    reduced_.transitions.resize(reduced_.transitions.size() + dfa_.classes.count, Dfa::kDead);
    return static_cast<StateId>(originals_.size() - 1);
  }

  // Sets the transitions that have not been diverted.
  void FillRow(StateId state) {
    for (size_t column = 0; column < dfa_.classes.count; ++column) {
      const StateId target = dfa_.Next(originals_[state], column);
      if (target == Dfa::kDead || Target(state, column) != Dfa::kDead) continue;
      if (copies_[target] == Dfa::kDead) copies_[target] = AddState(target);
      Target(state, column) = copies_[target];
    }
  }

  // Names in capitals may have a rule of their own. Few keywords have a run of q.
  StateId AddStart(StateId start) {
    const StateId copy = AddState(start);
    const std::optional<StateId> small = NameState(full_, start, 'q');
    const std::optional<StateId> capital = NameState(full_, start, 'Q');
    if (small) DivertNames(start, *small, copy);
    if (capital && capital != small) DivertNames(start, *capital, copy);
    return copy;
  }

  void DivertNames(StateId start, StateId name, StateId start_copy) {
    const KeywordList* const list = ListFor(start, name);
    if (list == nullptr) return;
    for (const size_t column : list->vocabulary.first_columns)
      Target(start_copy, column) = list->loop;
  }

  bool Suits(const Vocabulary& vocabulary, StateId start, StateId name) const {
    return vocabulary.name == name &&
           std::ranges::all_of(vocabulary.first_columns, [&](size_t column) {
             return dfa_.Next(start, column) == dfa_.Next(vocabulary.start, column);
           });
  }

  const KeywordList* ListFor(StateId start, StateId name) {
    for (const KeywordList& list : lists_) {
      if (Suits(list.vocabulary, start, name)) return &list;
    }
    if (lists_.size() == kMostKeywordLists) return nullptr;
    Vocabulary vocabulary = FindKeywords(full_, start, name, steps_left_);
    if (vocabulary.keywords.size() < kLeastKeywords) return nullptr;
    const StateId loop = AddState(name);
    for (size_t column = 0; column < dfa_.classes.count; ++column) {
      if (dfa_.Next(name, column) == name) Target(loop, column) = loop;
    }
    return &lists_.emplace_back(KeywordList{loop, std::move(vocabulary)});
  }

  const Automaton& full_;
  const Dfa& dfa_;
  Dfa reduced_{.classes = dfa_.classes};
  std::vector<StateId> originals_;  // By reduced state.
  std::vector<StateId> copies_;     // By original state; dead until it has one.
  std::vector<KeywordList> lists_;
  size_t steps_left_;
};

}  // namespace

ReducedAutomaton TakeOutKeywords(const Automaton& full) { return Reducer(full).Reduce(); }

}  // namespace pwb::lex
