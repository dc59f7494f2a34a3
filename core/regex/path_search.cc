#include "core/regex/path_search.h"

#include <algorithm>

#include "core/regex/context.h"
#include "core/regex/state_set.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

constexpr StateId kEntryState = 0;
constexpr StateId kExitState = 1;
constexpr size_t kNoPosition = std::string_view::npos;
// Reading or comparing in bulk is about that much cheaper than a step.
constexpr size_t kBytesPerStep = 16;

Nfa AutomatonFor(const Node& tree, PathSearch::Manner manner) {
  NfaBuilder builder(manner == PathSearch::Manner::kQuick ? Purpose::kBacktrackingByRuns
                                                          : Purpose::kBacktracking);
  builder.AddState();
  builder.AddState();
  builder.Connect(kEntryState, tree, kExitState);
  return std::move(builder).Finish();
}

// Whether a path can take the edge and still have a byte to read at the same position.
bool MayPassBeforeByte(const Nfa& nfa, const Edge& edge) {
  if (edge.kind == Edge::Kind::kAssert)
    return static_cast<Assertion>(edge.label) != Assertion::kTextEnd;
  if (edge.kind == Edge::Kind::kRun) return MayBeEmpty(*nfa.runs()[edge.label]);
  return edge.kind != Edge::Kind::kBytes;
}

ByteSet BytesThatStart(const Nfa& nfa, const Edge& edge) {
  if (edge.kind == Edge::Kind::kBytes) return nfa.byte_sets()[edge.label];
  if (edge.kind == Edge::Kind::kBackReference || edge.kind == Edge::Kind::kFurtherReference)
    return ByteSet::All();
  if (edge.kind != Edge::Kind::kRun) return {};
  const Node& run = *nfa.runs()[edge.label];
  return FirstBytesOf(run.kind == Node::Kind::kRepeat ? run.child() : run);
}

// The bytes before which a path from one of `states` can lead to a match.
ByteSet BytesAfter(const Nfa& nfa, std::span<const StateId> states, StateSet& reached) {
  reached.Clear();
  for (const StateId state : states)
    reached.AddClosure(nfa, state, [&](const Edge& edge) { return MayPassBeforeByte(nfa, edge); });
  ByteSet bytes;
  for (const StateId state : reached.members()) {
    if (state == kExitState) return ByteSet::All();
    for (const Edge& edge : nfa.edges(state)) bytes |= BytesThatStart(nfa, edge);
  }
  return bytes;
}

// The group that the one path from `state` refers to before it reads anything else, or 0. A group
// that opens on the way does not count, since its text is yet to come.
uint32_t GroupReferredToNext(const Nfa& nfa, StateId state) {
  std::vector<uint32_t> opened;
  for (; nfa.edges(state).size() == 1; state = nfa.edges(state)[0].target) {
    const Edge& edge = nfa.edges(state)[0];
    if (edge.kind == Edge::Kind::kBytes || edge.kind == Edge::Kind::kRun) break;
    if (edge.kind == Edge::Kind::kOpenGroup) opened.push_back(edge.label);
    if (edge.kind == Edge::Kind::kBackReference)
      return std::ranges::count(opened, edge.label) == 0 ? edge.label : 0;
  }
  return 0;
}

char32_t TakeFoldedChar(std::string_view& text, Encoding encoding) {
  const DecodedChar c = DecodeChar(text, encoding == Encoding::kUtf8);
  text.remove_prefix(c.size);
  return encoding == Encoding::kUtf8 || c.code < 0x80 ? LowerCaseOf(c.code) : c.code;
}

}  // namespace

[[gnu::cold]] PathSearch::PathSearch(const Pattern& pattern, const Syntax& syntax, Manner manner)
    : syntax_(syntax),
      manner_(manner),
      nfa_(AutomatonFor(pattern.tree, manner)),
      captures_(pattern.group_count + 1),
      best_(pattern.group_count + 1) {
  MakeRuns();
  if (manner == Manner::kCareful) FindJoinsAndReferences();
}

void PathSearch::FindJoinsAndReferences() {
  std::vector<bool> is_entered(nfa_.size());
  is_join_.resize(nfa_.size());
  for (const Edge& edge : nfa_.all_edges()) {
    is_join_[edge.target] = is_entered[edge.target];
    is_entered[edge.target] = true;
    if (edge.kind == Edge::Kind::kBackReference && std::ranges::count(referenced_, edge.label) == 0)
      referenced_.push_back(edge.label);
  }
}

// A run inside a counted group has an edge for each copy.
void PathSearch::MakeRuns() {
  std::vector<std::vector<StateId>> targets(nfa_.runs().size());
  for (const Edge& edge : nfa_.all_edges()) {
    if (edge.kind == Edge::Kind::kRun) targets[edge.label].push_back(edge.target);
  }
  StateSet scratch(nfa_.size());
  for (size_t run = 0; run < targets.size(); ++run) {
    const bool may_echo = targets[run].size() == 1 && !syntax_.ignore_case;
    runs_.push_back({CharRun(*nfa_.runs()[run], BytesAfter(nfa_, targets[run], scratch)),
                     may_echo ? GroupReferredToNext(nfa_, targets[run][0]) : 0});
  }
}

// No match is longer than one that reaches the end of the text.
[[gnu::flatten]] bool PathSearch::Explore(std::string_view text, size_t begin, size_t allowance) {
  UndoTo(0);
  choices_.clear();
  if (manner_ == Manner::kCareful) visited_.Clear();
  text_ = text;
  begin_ = begin;
  steps_ = 0;
  allowance_ = allowance;
  best_[0] = {};

  StateId state = kEntryState;
  size_t position = begin;
  for (;;) {
    Proceed(state, position);
    if (steps_ > allowance_) return false;
    if (choices_.empty() || best_[0].end == text.size()) return true;
    const Choice choice = choices_.back();
    choices_.pop_back();
    UndoTo(choice.undo_size);
    state = choice.edge->target;
    position = choice.shortest_end == kNoPosition
                   ? Follow(*choice.edge, choice.position)
                   : FollowShorterRun(*choice.edge, {choice.shortest_end, choice.position});
  }
}

inline void PathSearch::UndoTo(size_t undo_size) {
  for (; undo_.size() > undo_size; undo_.pop_back())
    captures_[undo_.back().first] = undo_.back().second;
}

// Takes the first edge of each state for as long as it can, and leaves the others as choices.
inline void PathSearch::Proceed(StateId state, size_t position) {
  while (position != kNoPosition && ++steps_ <= allowance_) {
    if (state == kExitState) return NoteMatch(position);
    if (manner_ == Manner::kCareful && is_join_[state] && !IsFirstVisit(state, position)) return;
    const std::span<const Edge> edges = nfa_.edges(state);
    if (edges.empty()) return;
    for (size_t i = edges.size() - 1; i > 0; --i)
      choices_.push_back({&edges[i], position, kNoPosition, undo_.size()});
    position = Follow(edges[0], position);
    state = edges[0].target;
  }
}

inline void PathSearch::NoteMatch(size_t end) {
  if (best_[0].matched() && end <= best_[0].end) return;
  std::ranges::transform(captures_, best_.begin(), &Capture::span);
  best_[0] = {begin_, end};
}

// Offsets are cut to 32 bits, which a search within its memory cannot tell apart.
[[gnu::noinline]] bool PathSearch::IsFirstVisit(StateId state, size_t position) {
  key_.assign({state, static_cast<uint32_t>(position)});
  for (const uint32_t group : referenced_) {
    const auto& [span, opened] = captures_[group];
    for (const size_t offset : {span.begin, span.end, opened})
      key_.push_back(static_cast<uint32_t>(offset));
  }
  steps_ += referenced_.size();
  if (visited_.bytes_used() > kBacktrackMemory) allowance_ = 0;
  return visited_.Insert(key_).second;
}

inline size_t PathSearch::Follow(const Edge& edge, size_t position) {
  switch (edge.kind) {
    case Edge::Kind::kEmpty: break;
    case Edge::Kind::kBytes: {
      const bool fits = position < text_.size() &&
                        nfa_.byte_sets()[edge.label].Has(static_cast<uint8_t>(text_[position]));
      return fits ? position + 1 : kNoPosition;
    }
    case Edge::Kind::kRun: return FollowRun(edge, position);
    case Edge::Kind::kAssert: {
      const bool holds =
          AssertionHolds(static_cast<Assertion>(edge.label), SideAt(text_, position - 1, syntax_),
                         SideAt(text_, position, syntax_));
      return holds ? position : kNoPosition;
    }
    case Edge::Kind::kOpenGroup:
      undo_.emplace_back(edge.label, captures_[edge.label]);
      captures_[edge.label] = {.span = {}, .opened = position};
      break;
    case Edge::Kind::kCloseGroup:
      undo_.emplace_back(edge.label, captures_[edge.label]);
      captures_[edge.label] = {.span = {captures_[edge.label].opened, position}};
      break;
    case Edge::Kind::kFurtherReference:
      if (captures_[edge.label].span.size() == 0) return kNoPosition;
      [[fallthrough]];
    case Edge::Kind::kBackReference: return FollowReference(captures_[edge.label].span, position);
  }
  return position;
}

size_t PathSearch::FollowRun(const Edge& edge, size_t position) {
  const CharRun& run = runs_[edge.label].chars;
  const Span ends = run.Ends(text_, position);
  if (!ends.matched()) return kNoPosition;
  steps_ += (ends.end - position) / kBytesPerStep;
  if (!run.CanBeFollowed(text_, ends.end)) return FollowShorterRun(edge, ends);
  if (ends.size() > 0) choices_.push_back({&edge, ends.end, ends.begin, undo_.size()});
  return ends.end;
}

size_t PathSearch::FollowShorterRun(const Edge& edge, Span ends) {
  const size_t end = ShorterEnd(runs_[edge.label], ends);
  if (end != kNoPosition && end > ends.begin)
    choices_.push_back({&edge, end, ends.begin, undo_.size()});
  return end;
}

// In `(x).*\1` and `(.+)\1`, the run can end only before the byte that the group starts with. An
// end that leaves the group empty is before that byte too.
inline size_t PathSearch::ShorterEnd(const Run& run, Span ends) const {
  if (run.echoed_group != 0) {
    const auto& [span, opened] = captures_[run.echoed_group];
    const Span longest = opened != kNoPosition ? Span{opened, ends.end} : span;
    if (longest.size() > 0 && !IsContinuationByte(text_[longest.begin]))
      return CharRun::EndBefore(text_[longest.begin], text_, ends);
  }
  return run.chars.ShorterEnd(text_, ends);
}

inline size_t PathSearch::FollowReference(Span captured, size_t position) {
  if (!captured.matched()) return kNoPosition;
  const std::string_view wanted = captured.In(text_);
  const std::string_view rest(text_.data() + position, text_.size() - position);
  if (syntax_.ignore_case) return FollowReferenceInAnyCase(wanted, rest);
  if (wanted.size() > rest.size() || (!wanted.empty() && wanted[0] != rest[0])) return kNoPosition;
  steps_ += wanted.size() / (kBytesPerStep * kBytesPerStep);
  return rest.starts_with(wanted) ? position + wanted.size() : kNoPosition;
}

[[gnu::noinline]] size_t PathSearch::FollowReferenceInAnyCase(std::string_view wanted,
                                                              std::string_view rest) {
  for (; !wanted.empty(); ++steps_) {
    if (rest.empty() ||
        TakeFoldedChar(wanted, syntax_.encoding) != TakeFoldedChar(rest, syntax_.encoding))
      return kNoPosition;
  }
  return text_.size() - rest.size();
}

}  // namespace pwb::regex
