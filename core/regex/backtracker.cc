#include "core/regex/backtracker.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/regex/context.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

constexpr StateId kEntryState = 0;
constexpr StateId kExitState = 1;
constexpr size_t kNoPosition = std::string_view::npos;

char32_t TakeFoldedChar(std::string_view& text, Encoding encoding) {
  const DecodedChar c = DecodeChar(text, encoding == Encoding::kUtf8);
  text.remove_prefix(c.size);
  return encoding == Encoding::kUtf8 || c.code < 0x80 ? LowerCaseOf(c.code) : c.code;
}

}  // namespace

Backtracker::Backtracker(const Pattern& pattern, const Syntax& syntax)
    : syntax_(syntax), best_(pattern.group_count + 1) {
  NfaBuilder builder(NfaBuilder::Groups::kRecord);
  builder.AddState();
  builder.AddState();
  builder.Connect(kEntryState, pattern.tree, kExitState);
  nfa_ = std::move(builder).Finish();

  std::vector<bool> is_entered(nfa_.size());
  is_join_.resize(nfa_.size());
  for (const Edge& edge : nfa_.all_edges()) {
    is_join_[edge.target] = is_entered[edge.target];
    is_entered[edge.target] = true;
    if (edge.kind == Edge::Kind::kBackReference && std::ranges::count(referenced_, edge.label) == 0)
      referenced_.push_back(edge.label);
  }
}

Span Backtracker::Find(std::string_view text, size_t from) {
  text_ = text;
  budget_ = kBacktrackBudget + kBacktrackBudgetPerByte * text.size();
  best_[0] = {};
  for (size_t begin = from;;
       begin += DecodeChar(text.substr(begin), syntax_.encoding == Encoding::kUtf8).size) {
    Explore(begin);
    if (best_[0].matched() || begin == text.size()) return best_[0];
  }
}

void Backtracker::Explore(size_t begin) {
  captures_.assign(best_.size(), {});
  captures_[0].opened = begin;
  undo_.clear();
  choices_.clear();
  visited_.Clear();
  Enter(kEntryState, begin);
  while (!choices_.empty() && best_[0].end != text_.size()) {
    const Choice choice = choices_.back();
    choices_.pop_back();
    for (; undo_.size() > choice.undo_size; undo_.pop_back())
      captures_[undo_.back().first] = undo_.back().second;
    const size_t position = Follow(*choice.edge, choice.position);
    if (position != kNoPosition) Enter(choice.edge->target, position);
  }
}

void Backtracker::Enter(StateId state, size_t position) {
  Spend(1);
  if (state == kExitState) {
    if (best_[0].matched() && position <= best_[0].end) return;
    std::ranges::transform(captures_, best_.begin(), &Capture::span);
    best_[0] = {captures_[0].opened, position};
  } else if (!is_join_[state] || IsFirstVisit(state, position)) {
    const std::span<const Edge> edges = nfa_.edges(state);
    for (size_t i = edges.size(); i-- > 0;) choices_.push_back({&edges[i], position, undo_.size()});
  }
}

// Offsets are cut to 32 bits, which a search within its budget cannot tell apart.
bool Backtracker::IsFirstVisit(StateId state, size_t position) {
  key_.assign({state, static_cast<uint32_t>(position)});
  for (const uint32_t group : referenced_) {
    const auto& [span, opened] = captures_[group];
    for (const size_t offset : {span.begin, span.end, opened})
      key_.push_back(static_cast<uint32_t>(offset));
  }
  Spend(visited_.bytes_used() > kBacktrackMemory ? budget_ + 1 : referenced_.size());
  return visited_.Insert(key_).second;
}

size_t Backtracker::Follow(const Edge& edge, size_t position) {
  switch (edge.kind) {
    case Edge::Kind::kEmpty: break;
    case Edge::Kind::kBytes: {
      const bool fits = position < text_.size() &&
                        nfa_.byte_sets()[edge.label].Has(static_cast<uint8_t>(text_[position]));
      return fits ? position + 1 : kNoPosition;
    }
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
    case Edge::Kind::kBackReference: return FollowReference(captures_[edge.label].span, position);
  }
  return position;
}

size_t Backtracker::FollowReference(Span captured, size_t position) {
  if (!captured.matched()) return kNoPosition;
  std::string_view wanted = captured.In(text_);
  std::string_view rest = text_.substr(position);
  if (!syntax_.ignore_case) {
    if (wanted.size() > rest.size() || (!wanted.empty() && wanted[0] != rest[0]))
      return kNoPosition;
    Spend(wanted.size() / 256);  // Comparing in bulk is that much cheaper than a step.
    return rest.starts_with(wanted) ? position + wanted.size() : kNoPosition;
  }
  while (!wanted.empty()) {
    Spend(1);
    if (rest.empty() ||
        TakeFoldedChar(wanted, syntax_.encoding) != TakeFoldedChar(rest, syntax_.encoding))
      return kNoPosition;
  }
  return text_.size() - rest.size();
}

void Backtracker::Spend(size_t steps) {
  if (steps > budget_)
    throw Error(ErrorKind::kLimit,
                "back-references make this regular expression too costly to match");
  budget_ -= steps;
}

}  // namespace pwb::regex
