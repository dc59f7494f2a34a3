// Tries every path of an automaton with back-references from one place in a text, depth first, and
// keeps the longest match; among equals, the one that greedy choices reach first.
//
// There are two manners, which find the same. A careful search remembers where it has been: a state
// at the same position with the same referenced groups is not tried again. That ends a loop that
// takes no text, and tames most patterns that would be exponential, but it costs a hash look-up at
// each turn of a loop. A quick search remembers nothing, and takes a repeated set in one step.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "core/base/sequence_index.h"
#include "core/regex/char_run.h"
#include "core/regex/nfa.h"
#include "core/regex/parser.h"
#include "core/regex/span.h"

namespace pwb::regex {

// A careful search gives up rather than use more memory than this.
inline constexpr size_t kBacktrackMemory = size_t{64} << 20;

class PathSearch {
 public:
  enum class Manner : bool { kCareful, kQuick };

  // `pattern` outlives this. If the manner is quick, no endless repetition in it can match nothing,
  // but for that of a bare back-reference.
  PathSearch(const Pattern& pattern, const Syntax& syntax, Manner manner);

  // False if it gave up, after `allowance` steps or for lack of memory. Otherwise groups() has the
  // match that starts at `begin`, if there is one.
  bool Explore(std::string_view text, size_t begin, size_t allowance);

  size_t steps() const { return steps_; }  // That the last call took.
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
    size_t shortest_end;  // For a run that has been tried as far as `position`; otherwise npos.
    size_t undo_size;
  };

  struct Run {
    CharRun chars;
    uint32_t echoed_group;  // A reference to it is the next thing to read text; or 0.
  };

  void FindJoinsAndReferences();
  void MakeRuns();

  void UndoTo(size_t undo_size);
  void Proceed(StateId state, size_t position);
  void NoteMatch(size_t end);
  bool IsFirstVisit(StateId state, size_t position);
  // These give the position after the edge, or npos if it cannot be taken.
  size_t Follow(const Edge& edge, size_t position);
  size_t FollowRun(const Edge& edge, size_t position);
  size_t FollowShorterRun(const Edge& edge, Span ends);
  size_t ShorterEnd(const Run& run, Span ends) const;
  size_t FollowReference(Span captured, size_t position);
  size_t FollowReferenceInAnyCase(std::string_view wanted, std::string_view rest);

  Syntax syntax_;
  Manner manner_;
  Nfa nfa_;
  std::vector<Run> runs_;      // By an edge's label.
  std::vector<bool> is_join_;  // Only where paths meet can a state be reached twice.
  std::vector<uint32_t> referenced_;

  std::string_view text_;
  size_t begin_ = 0;
  size_t steps_ = 0;
  size_t allowance_ = 0;
  std::vector<Capture> captures_;
  std::vector<std::pair<uint32_t, Capture>> undo_;
  std::vector<Choice> choices_;
  SequenceIndex visited_;
  std::vector<uint32_t> key_;
  std::vector<Span> best_;
};

}  // namespace pwb::regex
