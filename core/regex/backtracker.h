// Matches patterns that have back-references, which no finite automaton can. It tries every path
// and keeps the longest match; among equals, the one that greedy choices reach first. A state that
// it has been in, at the same position and with the same referenced groups, is not tried again.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "core/base/sequence_index.h"
#include "core/regex/nfa.h"
#include "core/regex/parser.h"
#include "core/regex/span.h"

namespace pwb::regex {

// A search may take this many steps, and this many more for each byte of its text.
inline constexpr size_t kBacktrackBudget = 20'000'000;
inline constexpr size_t kBacktrackBudgetPerByte = 100;
// And it may use this much memory to remember where it has been.
inline constexpr size_t kBacktrackMemory = size_t{64} << 20;

class Backtracker {
 public:
  Backtracker(const Pattern& pattern, const Syntax& syntax);

  // The leftmost-longest match from `from`. Throws an Error if the budget runs out.
  Span Find(std::string_view text, size_t from);
  // Of the last match; group 0 is the match itself.
  std::span<const Span> groups() const { return best_; }

 private:
  // A group's match, or while it is open, where that began.
  struct Capture {
    Span span;
    size_t opened = std::string_view::npos;
  };
  // An edge still to be tried, and how much of `undo_` was there before it.
  struct Choice {
    const Edge* edge;
    size_t position;
    size_t undo_size;
  };

  void Explore(size_t begin);
  void Enter(StateId state, size_t position);
  bool IsFirstVisit(StateId state, size_t position);
  // The position after the edge, or npos if it cannot be taken.
  size_t Follow(const Edge& edge, size_t position);
  size_t FollowReference(Span captured, size_t position);
  void Spend(size_t steps);

  Syntax syntax_;
  Nfa nfa_;
  std::vector<bool> is_join_;  // Only where paths meet can a state be reached twice.
  std::vector<uint32_t> referenced_;

  std::string_view text_;
  size_t budget_ = 0;
  std::vector<Capture> captures_;
  std::vector<std::pair<uint32_t, Capture>> undo_;
  std::vector<Choice> choices_;
  SequenceIndex visited_;
  std::vector<uint32_t> key_;
  std::vector<Span> best_;
};

}  // namespace pwb::regex
