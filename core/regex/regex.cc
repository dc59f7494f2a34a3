#include "core/regex/regex.h"

#include <algorithm>
#include <optional>

#include "core/regex/backtracker.h"
#include "core/regex/lazy_dfa.h"
#include "core/regex/needle_search.h"
#include "core/regex/parser.h"
#include "core/regex/run_search.h"
#include "core/regex/submatch.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

constexpr size_t kNowhere = std::string_view::npos;
// Needles that occur more often than this save less than looking for them costs.
constexpr double kUsefulClueFrequency = 0.02;
constexpr double kFurtherClueFrequency = 0.001;
constexpr double kUsefulPrefixFrequency = 0.2;
// No needle, and no character that could lengthen a run, is longer than this.
constexpr size_t kLookAhead = 32;

enum Anchors : uint8_t { kAtTextStart = 1, kAtTextEnd = 2, kAtEitherEdge = 3 };

// Whether every match is tied to one of those edges of the text.
bool IsAnchored(const Node& node, unsigned anchors) {
  const auto is_anchored = [anchors](const Node& child) { return IsAnchored(child, anchors); };
  switch (node.kind) {
    case Node::Kind::kAssert:
      return (node.assertion == Assertion::kTextStart && (anchors & kAtTextStart) != 0) ||
             (node.assertion == Assertion::kTextEnd && (anchors & kAtTextEnd) != 0);
    case Node::Kind::kGroup:
    case Node::Kind::kAlternate: return std::ranges::all_of(node.children, is_anchored);
    case Node::Kind::kConcat:
      if (node.children.size() <= 1) return std::ranges::any_of(node.children, is_anchored);
      return ((anchors & kAtTextStart) != 0 && IsAnchored(node.children.front(), kAtTextStart)) ||
             ((anchors & kAtTextEnd) != 0 && IsAnchored(node.children.back(), kAtTextEnd));
    default: return false;
  }
}

bool IsEndlessRepeat(const Node& node) {
  return node.kind == Node::Kind::kRepeat && node.max == kUnbounded;
}

bool HasEmptyNeedle(const Needles& needles) { return std::ranges::any_of(needles, &Needle::empty); }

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

}  // namespace

// Chooses, from the shape of the pattern, the cheapest engine for each question.
class Regex::Engines {
 public:
  Engines(std::string_view pattern, const Syntax& syntax)
      : syntax_(syntax), pattern_(Parse(pattern, syntax)) {
    const Node& tree = pattern_.tree;
    NeedleSummary needles = FindNeedles(tree);
    shape_ = ShapeOf(tree, needles);
    run_ = RunSearch::For(tree);
    if (shape_ != Shape::kNeedles) Longest();  // An oversized pattern is refused now.
    NoteFirstBytes(needles.prefixes);
    if (!run_ && Uses(tree, Node::Kind::kChars) && IsAscii(pattern)) NoteAsciiNeedles(pattern);
    if (shape_ == Shape::kGeneral && Frequency(needles.prefixes) < kUsefulPrefixFrequency) {
      prefixes_ = std::make_unique<NeedleSearch>(needles.prefixes);
    }
    if (shape_ == Shape::kNeedles || Frequency(needles.required) < kUsefulClueFrequency) {
      clues_precede_ = prefixes_ == nullptr || needles.required != needles.prefixes;
      if (shape_ == Shape::kGeneral) NoteFurtherClues(needles.required);
      clues_ = std::make_unique<NeedleSearch>(std::move(needles.required));
    }
    if (Uses(tree, Node::Kind::kBackReference))
      backtracker_ = std::make_unique<Backtracker>(pattern_, syntax_);
    automaton_may_err_ =
        backtracker_ != nullptr || (syntax.encoding == Encoding::kUtf8 &&
                                    shape_ == Shape::kGeneral && HasEmptyNeedle(needles.prefixes));
  }

  bool Matches(std::string_view text) {
    if (run_) return Find(text, 0).matched();
    if (SuitsAsciiNeedles(text, 0)) return ascii_needles_->Find(text, 0).matched();
    return AutomatonMatches(text) && (!automaton_may_err_ || Find(text, 0).matched());
  }

  Span Find(std::string_view text, size_t from) {
    if (run_ && !run_->has_wide_characters()) return run_->Find(text, from);
    if (run_) {
      const Span match = run_->Find(text, from);
      if (RunSearch::IsSure(text, match)) return match;
      from = match.begin;
    }
    return FindAnyShape(text, from);
  }

  // To an automaton a back-reference matches anything, so no true match begins before its one.
  [[gnu::noinline]] Span FindAnyShape(std::string_view text, size_t from) {
    if (shape_ == Shape::kNeedles) return clues_->Find(text, from);
    if (SuitsAsciiNeedles(text, from)) return ascii_needles_->Find(text, from);
    Span match = FindWithAutomaton(text, from);
    while (match.matched() && BeginsInsideChar(text, match))
      match = FindWithAutomaton(text, match.begin + 1);
    return backtracker_ != nullptr && match.matched() ? backtracker_->Find(text, match.begin)
                                                      : match;
  }

  Span FindSettled(std::string_view text, size_t from) {
    if (shape_ == Shape::kNeedles || run_) {
      const Span match = Find(text, from);
      if (!match.matched() || text.size() - match.end > kLookAhead) return match;
    }
    const Reach reach = WalkToLastTag<Direction::kForward>(Leftmost(), text, from, text.size());
    if (reach.stop.position == text.size() && Leftmost().NeedsMoreText(reach.stop.row)) return {};
    return MatchEndingAt(text, from, reach.match);
  }

  void Capture(std::string_view text, Span match, std::vector<Span>& groups) {
    if (backtracker_ != nullptr) {
      backtracker_->Find(text, match.begin);
      return groups.assign(backtracker_->groups().begin(), backtracker_->groups().end());
    }
    groups.assign(pattern_.group_count + 1, Span());
    groups[0] = match;
    if (submatcher_ == nullptr) submatcher_ = std::make_unique<Submatcher>(pattern_.tree, syntax_);
    submatcher_->Capture(text, match, groups);
  }

  size_t group_count() const { return pattern_.group_count; }
  const NeedleSearch* clues() const { return clues_.get(); }
  bool is_just_needles() const { return shape_ == Shape::kNeedles; }

 private:
  enum class Shape : uint8_t {
    kNeedles,
    kAnchoredAtStart,
    kAnchoredAtEnd,
    kAnchoredAtEither,  // As in `^ +| +$`.
    kGeneral,
  };

  static Shape ShapeOf(const Node& tree, const NeedleSummary& needles) {
    if (IsAnchored(tree, kAtTextStart)) return Shape::kAnchoredAtStart;
    if (IsAnchored(tree, kAtTextEnd)) return Shape::kAnchoredAtEnd;
    if (IsAnchored(tree, kAtEitherEdge)) return Shape::kAnchoredAtEither;
    const bool just_needles =
        needles.exact && !HasEmptyNeedle(needles.prefixes) && !Uses(tree, Node::Kind::kAssert);
    return just_needles ? Shape::kNeedles : Shape::kGeneral;
  }

  // In `GET.*png`, the string that should be the rarest may be in every text and the other in few.
  void NoteFurtherClues(const Needles& rarest) {
    constexpr size_t kMostFurtherClues = 3;
    if (pattern_.tree.kind != Node::Kind::kConcat) return;
    const std::vector<Node>& parts = pattern_.tree.children;
    for (auto first = parts.begin(); further_clues_.size() < kMostFurtherClues; ++first) {
      const auto last = std::find_if(first, parts.end(), IsEndlessRepeat);
      Needles required = FindNeedles(Node::Concat({first, last})).required;
      if (Frequency(required) < kFurtherClueFrequency && required != rarest)
        further_clues_.emplace_back(std::move(required));
      if (last == parts.end()) return;
      first = last;
    }
  }

  // In UTF-8 `a.c` has no fixed size, but on ASCII text it means what it does in bytes.
  void NoteAsciiNeedles(std::string_view pattern) {
    Syntax in_bytes = syntax_;
    in_bytes.encoding = Encoding::kBytes;
    const Node tree = Parse(pattern, in_bytes).tree;
    NeedleSummary needles = FindNeedles(tree);
    if (ShapeOf(tree, needles) == Shape::kNeedles)
      ascii_needles_ = std::make_unique<NeedleSearch>(std::move(needles.required));
  }

  // Only a short text is examined, or repeated searches would take quadratic time.
  bool SuitsAsciiNeedles(std::string_view text, size_t from) const {
    constexpr size_t kLongestExamined = 512;
    return ascii_needles_ != nullptr && text.size() - from <= kLongestExamined &&
           IsAscii(text.substr(from));
  }

  void NoteFirstBytes(const Needles& prefixes) {
    if (HasEmptyNeedle(prefixes)) return can_begin_.fill(true);
    for (const Needle& prefix : prefixes)
      prefix[0].ForEach([this](uint8_t byte) { can_begin_[byte] = true; });
  }

  LazyDfa& Automaton(std::unique_ptr<LazyDfa>& slot, Direction direction, Anchoring anchoring) {
    if (slot == nullptr) [[unlikely]]
      MakeAutomaton(slot, direction, anchoring);
    return *slot;
  }
  [[gnu::noinline]] void MakeAutomaton(std::unique_ptr<LazyDfa>& slot, Direction direction,
                                       Anchoring anchoring) const {
    slot = std::make_unique<LazyDfa>(LazyDfa::For(pattern_.tree, direction, anchoring, syntax_));
  }
  LazyDfa& Longest() { return Automaton(longest_, Direction::kForward, Anchoring::kAtStart); }
  LazyDfa& Earliest() { return Automaton(earliest_, Direction::kForward, Anchoring::kAnywhere); }
  LazyDfa& Leftmost() { return Automaton(leftmost_, Direction::kForward, Anchoring::kLeftmost); }
  LazyDfa& Backward() { return Automaton(backward_, Direction::kBackward, Anchoring::kAtStart); }

  // To an automaton `\B` also holds between the bytes of one character.
  bool BeginsInsideChar(std::string_view text, Span match) const {
    return match.size() == 0 && syntax_.encoding == Encoding::kUtf8 && match.begin < text.size() &&
           CharStart(text, match.begin) != match.begin;
  }

  bool CanBeginAtStart(std::string_view text) const {
    return text.empty() || can_begin_[static_cast<uint8_t>(text[0])];
  }

  bool LacksClue(std::string_view text, size_t from) const {
    return clues_precede_ && !clues_->Find(text, from).matched();
  }

  // The first position from `from` at which a match may begin, or the end of the text.
  size_t NextStart(std::string_view text, size_t from) const {
    if (prefixes_ != nullptr) return std::min(prefixes_->Find(text, from).begin, text.size());
    while (from < text.size() && !can_begin_[static_cast<uint8_t>(text[from])]) ++from;
    return from;
  }

  bool AutomatonMatches(std::string_view text) {
    switch (shape_) {
      case Shape::kNeedles: return clues_->Find(text, 0).matched();
      case Shape::kAnchoredAtStart: return MatchesAtStart(text);
      case Shape::kAnchoredAtEnd: return MatchesAtEnd(text);
      case Shape::kAnchoredAtEither: return MatchesAtStart(text) || MatchesAtEnd(text);
      case Shape::kGeneral: break;
    }
    const auto occurs = [text](const NeedleSearch& clue) { return clue.Find(text, 0).matched(); };
    return !LacksClue(text, 0) && std::ranges::all_of(further_clues_, occurs) &&
           ReachesTag<Direction::kForward>(Earliest(), text, NextStart(text, 0), text.size());
  }

  bool MatchesAtStart(std::string_view text) {
    return CanBeginAtStart(text) &&
           ReachesTag<Direction::kForward>(Longest(), text, 0, text.size());
  }
  bool MatchesAtEnd(std::string_view text) {
    return ReachesTag<Direction::kBackward>(Backward(), text, text.size(), 0);
  }

  Span FindWithAutomaton(std::string_view text, size_t from) {
    if (shape_ == Shape::kGeneral) return LacksClue(text, from) ? Span() : FindByTrial(text, from);
    if (shape_ != Shape::kAnchoredAtEnd && from == 0 && CanBeginAtStart(text)) {
      const size_t end = WalkToLastTag<Direction::kForward>(Longest(), text, 0, text.size()).match;
      if (end != kNowhere) return {0, end};
    }
    return shape_ == Shape::kAnchoredAtStart ? Span() : MatchEndingAt(text, from, text.size());
  }

  // Trying each likely start in turn reads a match once, and is fastest in practice. Failed tries
  // may read the same text over and over, though; once they have wasted more than a few passes,
  // the search goes on with one pass forward for the end and one backward for the start.
  [[gnu::flatten]] Span FindByTrial(std::string_view text, size_t from) {
    constexpr size_t kFreeWaste = 64;
    constexpr size_t kWastePerByte = 3;
    size_t wasted = 0;
    size_t begin = NextStart(text, from);
    for (; wasted <= kFreeWaste + kWastePerByte * (begin - from);
         begin = NextStart(text, begin + 1)) {
      const Reach reach = WalkToLastTag<Direction::kForward>(Longest(), text, begin, text.size());
      if (reach.match != kNowhere) return {begin, reach.match};
      if (begin == text.size()) return {};
      wasted += reach.stop.position - begin;
    }
    return MatchEndingAt(
        text, begin,
        WalkToLastTag<Direction::kForward>(Leftmost(), text, begin, text.size()).match);
  }

  // The longest that begins at or after `from`.
  Span MatchEndingAt(std::string_view text, size_t from, size_t end) {
    if (end == kNowhere) return {};
    const size_t begin = WalkToLastTag<Direction::kBackward>(Backward(), text, end, from).match;
    return begin == kNowhere ? Span() : Span{begin, end};
  }

  Syntax syntax_;
  Pattern pattern_;
  Shape shape_;
  bool clues_precede_ = false;  // Clues can rule out a text that the search for prefixes would not.
  bool automaton_may_err_ = false;  // On a back-reference, or an empty match inside a character.
  std::array<bool, 256> can_begin_{};
  std::optional<RunSearch> run_;
  std::unique_ptr<NeedleSearch> clues_;
  std::vector<NeedleSearch> further_clues_;  // Every match holds each of these too.
  std::unique_ptr<NeedleSearch> prefixes_;
  std::unique_ptr<NeedleSearch> ascii_needles_;
  std::unique_ptr<LazyDfa> longest_;
  std::unique_ptr<LazyDfa> earliest_;
  std::unique_ptr<LazyDfa> leftmost_;
  std::unique_ptr<LazyDfa> backward_;
  std::unique_ptr<Submatcher> submatcher_;
  std::unique_ptr<Backtracker> backtracker_;
};

Regex::Regex(std::string_view pattern, const Syntax& syntax)
    : engines_(std::make_unique<Engines>(pattern, syntax)) {}
Regex::Regex(Regex&&) noexcept = default;
Regex& Regex::operator=(Regex&&) noexcept = default;
Regex::~Regex() = default;

size_t Regex::group_count() const { return engines_->group_count(); }

bool Regex::Matches(std::string_view text) { return engines_->Matches(text); }

Span Regex::Find(std::string_view text, size_t from) { return engines_->Find(text, from); }

Span Regex::FindSettled(std::string_view text, size_t from) {
  return engines_->FindSettled(text, from);
}

void Regex::Capture(std::string_view text, Span match, std::vector<Span>& groups) {
  engines_->Capture(text, match, groups);
}

bool Regex::has_clues() const { return engines_->clues() != nullptr; }

Span Regex::FindClue(std::string_view text, size_t from) const {
  return engines_->clues()->Find(text, from);
}

bool Regex::clues_are_matches() const { return engines_->is_just_needles(); }

}  // namespace pwb::regex
