#include "core/regex/searcher.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/regex/relaxed.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

struct Reach {
  size_t match;  // The last position with a tag, or kNowhere.
  LazyDfa::Stop stop;
};

template <Direction kDirection>
Reach WalkToLastTag(LazyDfa& dfa, std::string_view text, size_t from, size_t limit) {
  size_t match = kNowhere;
  const LazyDfa::Stop stop = dfa.Walk<kDirection>(
      text, from, limit, [&match](size_t, size_t last, LazyDfa::Transition step) {
        match = step.tags != 0 ? last : match;
        return true;
      });
  return {match, stop};
}

template <Direction kDirection>
bool ReachesTag(LazyDfa& dfa, std::string_view text, size_t from, size_t limit) {
  bool reached = false;
  dfa.Walk<kDirection>(text, from, limit, [&reached](size_t, size_t, LazyDfa::Transition step) {
    reached = step.tags != 0;
    return !reached;
  });
  return reached;
}

std::unique_ptr<Node> RelaxedIfNeeded(const Pattern& pattern, const Syntax& syntax) {
  if (!Uses(pattern.tree, Node::Kind::kBackReference)) return nullptr;
  return std::make_unique<Node>(Relax(pattern, syntax));
}

}  // namespace

Searcher::Searcher(Pattern pattern, const Syntax& syntax, const SearchPlan* twin_plan)
    : pattern_(std::move(pattern)),
      relaxed_(RelaxedIfNeeded(pattern_, syntax)),
      alphabet_(finite_tree()),
      plan_(PlanSearch(finite_tree())),
      syntax_(syntax) {
  // An oversized pattern is refused now.
  if (plan_.shape != Shape::kNeedles && !IsSurelySmallEnough(finite_tree())) Longest();
  if (relaxed_ != nullptr) {
    backtracker_ = std::make_unique<Backtracker>(pattern_, *relaxed_, plan_, syntax_);
    plan_.run.reset();
  }
  const bool has_short_cut = plan_.run || plan_.shape == Shape::kNeedles;
  if (!has_short_cut && twin_plan != nullptr && twin_plan->shape == Shape::kNeedles)
    ascii_needles_ = twin_plan->clues.get();
  // The edges of the text are never inside a character.
  may_split_char_ =
      syntax.encoding == Encoding::kUtf8 && plan_.shape == Shape::kGeneral && plan_.may_match_empty;
}

void Searcher::Learn(std::string_view text) {
  if (!alphabet_.Learn(text)) return;
  for (auto* const automaton : {&longest_, &earliest_, &leftmost_, &backward_}) automaton->reset();
  submatcher_ = nullptr;
  StartSeries();
}

inline LazyDfa& Searcher::Automaton(std::unique_ptr<LazyDfa>& slot, Direction direction,
                                    Anchoring anchoring) {
  if (slot == nullptr) [[unlikely]]
    slot = MakeAutomaton(direction, anchoring);
  return *slot;
}

std::unique_ptr<LazyDfa> Searcher::MakeAutomaton(Direction direction, Anchoring anchoring) const {
  return std::make_unique<LazyDfa>(
      LazyDfa::For(finite_tree(), direction, anchoring, syntax_, alphabet_));
}

// Only a short text is examined, or repeated searches would take quadratic time. For patterns such
// as `t.e` on lines of English, the twin's needles halve the time.
inline bool Searcher::SuitsAsciiNeedles(std::string_view text, size_t from) const {
  constexpr size_t kLongestExamined = 512;
  return ascii_needles_ != nullptr && text.size() - from <= kLongestExamined &&
         IsAscii(text.substr(from));
}

// To an automaton `\B` also holds between the bytes of one character.
inline bool Searcher::IsInsideChar(std::string_view text, Span match) const {
  return match.size() == 0 && syntax_.encoding == Encoding::kUtf8 && match.begin < text.size() &&
         CharStart(text, match.begin) != match.begin;
}

inline bool Searcher::CanBeginAtStart(std::string_view text) const {
  return text.empty() || plan_.first_bytes.Has(text[0]);
}

inline bool Searcher::LacksClue(std::string_view text, size_t from) const {
  if (plan_.chain != nullptr) return !plan_.chain->OccursIn(text, from);
  return plan_.clues_come_first && !plan_.clues->Find(text, from).matched();
}

// The first position from `from` at which a match may begin, or the end of the text.
inline size_t Searcher::NextStart(std::string_view text, size_t from) const {
  if (plan_.prefixes != nullptr)
    return std::min(plan_.prefixes->Find(text, from).begin, text.size());
  while (from < text.size() && !plan_.first_bytes.Has(text[from])) ++from;
  return from;
}

bool Searcher::Matches(std::string_view text) {
  if (plan_.run || backtracker_ != nullptr) return Find(text, 0).matched();
  if (SuitsAsciiNeedles(text, 0)) return ascii_needles_->Find(text, 0).matched();
  if (!AutomatonMatches(text)) return false;
  return !may_split_char_ || Find(text, 0).matched();
}

inline bool Searcher::AutomatonMatches(std::string_view text) {
  switch (plan_.shape) {
    case Shape::kNeedles: return plan_.clues->Find(text, 0).matched();
    case Shape::kAnchoredAtStart: return MatchesAtStart(text);
    case Shape::kAnchoredAtEnd: return MatchesAtEnd(text);
    case Shape::kAnchoredAtEither: return MatchesAtStart(text) || MatchesAtEnd(text);
    case Shape::kGeneral: break;
  }
  if (LacksClue(text, 0)) return false;
  if (plan_.chain != nullptr && plan_.chain->decides()) return true;
  return ReachesTag<Direction::kForward>(Earliest(), text, NextStart(text, 0), text.size());
}

inline bool Searcher::MatchesAtStart(std::string_view text) {
  return CanBeginAtStart(text) && ReachesTag<Direction::kForward>(Longest(), text, 0, text.size());
}

inline bool Searcher::MatchesAtEnd(std::string_view text) {
  return ReachesTag<Direction::kBackward>(Backward(), text, text.size(), 0);
}

Span Searcher::FindRunOfWideChars(std::string_view text, size_t from) {
  const Span match = plan_.run->Find(text, from);
  return RunSearch::IsSure(text, match) ? match : FindAnyShape(text, match.begin);
}

Span Searcher::FindAfterOverrun(std::string_view text, size_t from) {
  Span match = FindAvoidingTracks(text, from);
  while (match.matched() && IsInsideChar(text, match))
    match = FindAvoidingTracks(text, match.begin + 1);
  return match;
}

// The relaxed tree matches all that the pattern does and more, so no true match begins earlier.
Span Searcher::FindWithBacktracker(std::string_view text, size_t from) {
  const Span candidate = FindAnyShape(text, from);
  return candidate.matched() ? backtracker_->Find(text, candidate.begin) : candidate;
}

Span Searcher::FindAnyShape(std::string_view text, size_t from) {
  if (plan_.shape == Shape::kNeedles) return plan_.clues->Find(text, from);
  if (SuitsAsciiNeedles(text, from)) return ascii_needles_->Find(text, from);
  Span match = FindWithAutomaton(text, from);
  while (match.matched() && IsInsideChar(text, match))
    match = FindWithAutomaton(text, match.begin + 1);
  return match;
}

inline Span Searcher::FindWithAutomaton(std::string_view text, size_t from) {
  if (plan_.shape != Shape::kGeneral) return FindAtEdge(text, from);
  if (LacksClue(text, from)) return {};
  return plan_.tries_each_start ? FindByTrial(text, from) : FindInTwoPasses(text, from);
}

inline Span Searcher::FindAtEdge(std::string_view text, size_t from) {
  if (plan_.shape != Shape::kAnchoredAtEnd && from == 0 && CanBeginAtStart(text)) {
    const size_t end = WalkToLastTag<Direction::kForward>(Longest(), text, 0, text.size()).match;
    if (end != kNowhere) return {0, end};
  }
  if (plan_.shape == Shape::kAnchoredAtStart) return {};
  return MatchEndingAt(text, from, text.size());
}

// Trying each likely start in turn reads a match once rather than twice. Failed tries may read the
// same text over and over, though, so they are given up once they have wasted a few passes. The
// allowance is in proportion to the text passed, which keeps the whole search linear. Where most
// tries fail, as for `[a-z]+ing` on English, these allowances cost about 15% over giving up at
// once, and twice either costs up to 11% more.
Span Searcher::FindByTrial(std::string_view text, size_t from) {
  constexpr size_t kFreeWaste = 64;
  constexpr size_t kWastePerByte = 3;
  size_t wasted = 0;
  size_t begin = NextStart(text, from);
  while (wasted <= kFreeWaste + kWastePerByte * (begin - from)) {
    const Reach reach = WalkToLastTag<Direction::kForward>(Longest(), text, begin, text.size());
    if (reach.match != kNowhere) {
      NoteOverrun(reach.match, reach.stop.position);
      return {begin, reach.match};
    }
    if (begin == text.size()) return {};
    wasted += reach.stop.position - begin;
    begin = NextStart(text, begin + 1);
  }
  return FindInTwoPasses(text, begin);
}

Span Searcher::FindInTwoPasses(std::string_view text, size_t from) {
  const Reach reach = WalkToLastTag<Direction::kForward>(Leftmost(), text, from, text.size());
  if (reach.match != kNowhere) NoteOverrun(reach.match, reach.stop.position);
  return MatchEndingAt(text, from, reach.match);
}

// Any constant keeps a series linear. Tracks are no use with back-references, since the relaxed
// tree's match may end after the next search's start.
inline void Searcher::NoteOverrun(size_t match_end, size_t stop) {
  constexpr size_t kLongestHarmless = 512;
  if (stop - match_end > kLongestHarmless && backtracker_ == nullptr) overruns_ = Overruns::kSeen;
}

Span Searcher::FindAvoidingTracks(std::string_view text, size_t from) {
  if (overruns_ != Overruns::kTracked) tracks_ = std::make_unique<Tracks>();
  overruns_ = Overruns::kTracked;
  LazyDfa& dfa = Leftmost();
  size_t end = kNowhere;
  dfa.Walk<Direction::kForward, false>(
      text, from, text.size(), [&](size_t at, size_t, LazyDfa::Transition step) {
        if (step.tags != 0) end = at;
        return end == kNowhere || end == at || tracks_->IsNewGround(dfa, at, step);
      });
  return MatchEndingAt(text, from, end);
}

// The longest that begins at or after `from`.
inline Span Searcher::MatchEndingAt(std::string_view text, size_t from, size_t end) {
  if (end == kNowhere) return {};
  const size_t begin = WalkToLastTag<Direction::kBackward>(Backward(), text, end, from).match;
  return begin == kNowhere ? Span() : Span{begin, end};
}

Span Searcher::FindSettled(std::string_view text, size_t from) {
  PWB_CHECK(backtracker_ == nullptr);
  // No needle, and no character that could lengthen a run, is longer than this.
  constexpr size_t kLookAhead = 32;
  if (plan_.shape == Shape::kNeedles || plan_.run) {
    const Span match = Find(text, from);
    if (!match.matched() || text.size() - match.end > kLookAhead) return match;
  }
  const Reach reach = WalkToLastTag<Direction::kForward>(Leftmost(), text, from, text.size());
  if (reach.stop.position == text.size() && Leftmost().NeedsMoreText(reach.stop.row)) return {};
  return MatchEndingAt(text, from, reach.match);
}

void Searcher::Capture(std::string_view text, Span match, std::vector<Span>& groups) {
  if (backtracker_ != nullptr) {
    const std::span<const Span> found = backtracker_->GroupsOf(text, match);
    return groups.assign(found.begin(), found.end());
  }
  groups.assign(pattern_.group_count + 1, Span());
  groups[0] = match;
  if (submatcher_ == nullptr)
    submatcher_ = std::make_unique<Submatcher>(pattern_.tree, syntax_, alphabet_);
  submatcher_->Capture(text, match, groups);
}

}  // namespace pwb::regex
