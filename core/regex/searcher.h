// Searches for one pattern, by the plan of search_plan.h.
//
// A DFA tells where matches end, but not where they began. So the plain search makes two passes:
// forward to the end of the leftmost-longest match, and from there backward to its start. Four
// automata answer the questions that arise, and each is made only when its question is first asked:
//
//   longest    forward from one place     Where does the longest match from here end?
//   earliest   forward from every place   Is there a match at all?
//   leftmost   forward from every place   Where does the leftmost-longest match end?
//   backward   backward from one place    Where does the longest match that ends here begin?
//
// An automaton can err in two ways, both by finding too much. It follows a stand-in for each
// back-reference (see relaxed.h), so the backtracker has the last word. And in UTF-8 it may find an
// empty match between the bytes of one character, which is then passed over.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "core/regex/alphabet.h"
#include "core/regex/backtracker.h"
#include "core/regex/lazy_dfa.h"
#include "core/regex/parser.h"
#include "core/regex/search_plan.h"
#include "core/regex/submatch.h"
#include "core/regex/tracks.h"

namespace pwb::regex {

// The public functions are Regex's. Its engines point into it, so it cannot move.
class Searcher {
 public:
  // `twin_plan` is that of the pattern's ASCII twin, which outlives this; or null.
  Searcher(Pattern pattern, const Syntax& syntax, const SearchPlan* twin_plan);
  Searcher(const Searcher&) = delete;
  Searcher& operator=(const Searcher&) = delete;

  const Pattern& pattern() const { return pattern_; }
  const SearchPlan& plan() const { return plan_; }

  // Every search must be preceded by this, with all the text that it may read.
  void Expect(std::string_view text) {
    if (!alphabet_.is_whole()) [[unlikely]]
      Learn(text);
  }

  bool clues_are_matches() const { return plan_.shape == Shape::kNeedles && !backtracker_; }
  bool Matches(std::string_view text);
  [[gnu::always_inline]] Span Find(std::string_view text, size_t from) {
    if (!plan_.run)
      return backtracker_ ? FindWithBacktracker(text, from) : FindAnyShape(text, from);
    if (plan_.run->has_wide_characters()) return FindRunOfWideChars(text, from);
    return plan_.run->Find(text, from);
  }
  void StartSeries() { overruns_ = Overruns::kNone; }
  [[gnu::always_inline]] Span FindNext(std::string_view text, size_t from) {
    return overruns_ == Overruns::kNone ? Find(text, from) : FindAfterOverrun(text, from);
  }
  Span FindClue(std::string_view text, size_t from) const {
    return plan_.chain ? plan_.chain->FindRarest(text, from) : plan_.clues->Find(text, from);
  }
  Span FindSettled(std::string_view text, size_t from);
  void Capture(std::string_view text, Span match, std::vector<Span>& groups);

 private:
  // Whether a search of this series has read far past its match, and whether `tracks_` is of it.
  enum class Overruns : uint8_t { kNone, kSeen, kTracked };

  [[gnu::noinline]] void Learn(std::string_view text);
  const Node& finite_tree() const { return relaxed_ ? *relaxed_ : pattern_.tree; }

  LazyDfa& Automaton(std::unique_ptr<LazyDfa>& slot, Direction direction, Anchoring anchoring);
  [[gnu::noinline]] std::unique_ptr<LazyDfa> MakeAutomaton(Direction direction,
                                                           Anchoring anchoring) const;
  LazyDfa& Longest() { return Automaton(longest_, Direction::kForward, Anchoring::kAtStart); }
  LazyDfa& Earliest() { return Automaton(earliest_, Direction::kForward, Anchoring::kAnywhere); }
  LazyDfa& Leftmost() { return Automaton(leftmost_, Direction::kForward, Anchoring::kLeftmost); }
  LazyDfa& Backward() { return Automaton(backward_, Direction::kBackward, Anchoring::kAtStart); }

  bool SuitsAsciiNeedles(std::string_view text, size_t from) const;
  bool IsInsideChar(std::string_view text, Span match) const;
  bool CanBeginAtStart(std::string_view text) const;
  bool LacksClue(std::string_view text, size_t from) const;
  size_t NextStart(std::string_view text, size_t from) const;

  bool AutomatonMatches(std::string_view text);
  bool MatchesAtStart(std::string_view text);
  bool MatchesAtEnd(std::string_view text);

  [[gnu::noinline]] Span FindAnyShape(std::string_view text, size_t from);
  [[gnu::noinline]] Span FindRunOfWideChars(std::string_view text, size_t from);
  [[gnu::noinline]] Span FindAfterOverrun(std::string_view text, size_t from);
  [[gnu::noinline]] Span FindWithBacktracker(std::string_view text, size_t from);
  Span FindWithAutomaton(std::string_view text, size_t from);
  Span FindAtEdge(std::string_view text, size_t from);
  [[gnu::flatten]] Span FindByTrial(std::string_view text, size_t from);
  Span FindInTwoPasses(std::string_view text, size_t from);
  Span FindAvoidingTracks(std::string_view text, size_t from);
  void NoteOverrun(size_t match_end, size_t stop);
  Span MatchEndingAt(std::string_view text, size_t from, size_t end);

  Pattern pattern_;
  std::unique_ptr<Node> relaxed_;  // Null unless there are back-references.
  Alphabet alphabet_;
  SearchPlan plan_;
  const NeedleSearch* ascii_needles_ = nullptr;  // On ASCII text these are the matches.
  bool may_split_char_ = false;
  Overruns overruns_ = Overruns::kNone;
  std::unique_ptr<LazyDfa> longest_;
  std::unique_ptr<LazyDfa> earliest_;
  std::unique_ptr<LazyDfa> leftmost_;
  std::unique_ptr<LazyDfa> backward_;
  std::unique_ptr<Submatcher> submatcher_;
  std::unique_ptr<Backtracker> backtracker_;  // Null unless there are back-references.
  std::unique_ptr<Tracks> tracks_;
  Syntax syntax_;
};

}  // namespace pwb::regex
