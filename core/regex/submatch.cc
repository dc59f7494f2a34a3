#include "core/regex/submatch.h"

#include <algorithm>
#include <optional>

#include "core/base/check.h"
#include "core/regex/tracks.h"

namespace pwb::regex {
namespace {

// One backward walk has a tag for each of this many parts.
constexpr size_t kPartsPerWalk = 32;

}  // namespace

// Parts that follow each other, with what dividing a text among them needs.
struct Submatcher::Sequence {
  struct Part {
    Plan* plan;
    bool optional = false;
  };

  std::vector<Part> parts;
  std::vector<std::optional<LazyDfa>> tails;  // For each kPartsPerWalk parts; made on first use.
  std::vector<size_t> ends;                   // The result of Divide.
};

// A node of the tree with its automata. All but the first members are made on first use.
struct Submatcher::Plan {
  explicit Plan(const Node& of)
      : node(of), has_groups(Uses(of, Node::Kind::kGroup)), fixed_size(FixedSize(of)) {}

  void Expand() {
    children.reserve(node.children.size());
    for (const Node& child : node.children) children.emplace_back(child);
    if (node.kind == Node::Kind::kConcat) {
      for (Plan& child : children) sequence.parts.push_back({&child});
    } else if (node.kind == Node::Kind::kRepeat) {
      ExpandRepeat();
    }
  }

  // x{2,4} is the sequence x x x? x?, and x{2,} is x x x*.
  void ExpandRepeat() {
    const bool loops = node.max == kUnbounded;
    for (uint32_t round = 0; round < (loops ? node.min : node.max); ++round) {
      sequence.parts.push_back({children.data(), round >= node.min});
    }
    if (!loops) return;
    star_node = std::make_unique<Node>(Node::Repeat(node.child(), 0, kUnbounded));
    star = std::make_unique<Plan>(*star_node);
    sequence.parts.push_back({star.get()});
    round_then_star.parts = {{children.data()}, {star.get()}};
  }

  const Node& node;
  bool has_groups;
  std::optional<size_t> fixed_size;
  std::vector<Plan> children;
  std::unique_ptr<LazyDfa> forward;
  Sequence sequence;
  std::unique_ptr<Node> star_node;
  std::unique_ptr<Plan> star;
  Sequence round_then_star;
};

Submatcher::Submatcher(const Node& tree, const Syntax& syntax, const Alphabet& alphabet)
    : syntax_(syntax), alphabet_(alphabet), root_(std::make_unique<Plan>(tree)) {}

Submatcher::~Submatcher() = default;

void Submatcher::Capture(std::string_view text, Span match, std::span<Span> groups) {
  text_ = text;
  groups_ = groups;
  marks_origin_ = match.begin;
  if (marks_.size() <= match.size()) marks_.resize(match.size() + 1);
  if (root_->has_groups) Dissect(*root_, match);
}

inline LazyDfa& Submatcher::Forward(Plan& plan) const {
  if (!plan.forward) {
    plan.forward = std::make_unique<LazyDfa>(
        LazyDfa::For(plan.node, Direction::kForward, Anchoring::kAtStart, syntax_, alphabet_));
  }
  return *plan.forward;
}

// The plan has groups, and matches `span`.
void Submatcher::Dissect(Plan& plan, Span span) {
  PWB_CHECK(plan.has_groups);
  if (plan.children.empty()) plan.Expand();
  switch (plan.node.kind) {
    case Node::Kind::kAlternate: return DissectAlternation(plan, span);
    case Node::Kind::kConcat: return DissectConcat(plan, span);
    case Node::Kind::kRepeat: return DissectRepeat(plan, span);
    case Node::Kind::kGroup:
      groups_[plan.node.group] = span;
      if (plan.children[0].has_groups) Dissect(plan.children[0], span);
      return;
    case Node::Kind::kBytes:
    case Node::Kind::kChars:
    case Node::Kind::kAssert:
    case Node::Kind::kBackReference: Unreachable();  // A leaf has no groups.
  }
}

void Submatcher::DissectAlternation(Plan& plan, Span span) {
  for (Plan& branch : plan.children) {
    if (&branch != &plan.children.back() && !MatchesExactly(branch, span)) continue;
    if (branch.has_groups) Dissect(branch, span);
    return;
  }
}

void Submatcher::DissectConcat(Plan& plan, Span span) {
  Divide(plan.sequence, span);
  for (size_t i = 0; i < plan.children.size(); ++i) {
    span.end = plan.sequence.ends[i];
    if (plan.children[i].has_groups) Dissect(plan.children[i], span);
    span.begin = span.end;
  }
}

void Submatcher::DissectRepeat(Plan& plan, Span span) {
  Plan& body = plan.children[0];
  if (span.size() == 0) {
    if (plan.node.max > 0 && MatchesExactly(body, span)) Dissect(body, span);
    return;
  }
  if (body.fixed_size) return Dissect(body, {span.end - *body.fixed_size, span.end});

  // The last round is the last that is required or, if later, the last that is not empty.
  Divide(plan.sequence, span);
  const std::vector<size_t>& ends = plan.sequence.ends;
  size_t last = ends.size() - 1;
  while (last > 0 && last >= plan.node.min && ends[last] == ends[last - 1]) --last;
  const Span part{last == 0 ? span.begin : ends[last - 1], ends[last]};
  Dissect(body, plan.sequence.parts[last].plan == &body ? part : LastRound(plan, part));
}

// Each round takes the longest text after which the star can go on.
Span Submatcher::LastRound(Plan& repeat, Span span) {
  MarkTails(repeat.round_then_star, 0, span);
  LazyDfa& body = Forward(repeat.children[0]);
  Tracks tracks;
  for (Span round{span.begin, span.begin};; round.begin = round.end) {
    body.Walk<Direction::kForward, false>(
        text_, round.begin, span.end, [&](size_t at, size_t, LazyDfa::Transition step) {
          if (step.tags != 0 && (marks_[at - marks_origin_] & 1) != 0) round.end = at;
          return at == round.end || tracks.IsNewGround(body, at, step);
        });
    if (round.end == span.end) return round;
  }
}

// Sets `sequence.ends`. Where all but one part have a fixed size, no text need be read.
void Submatcher::Divide(Sequence& sequence, Span span) {
  const std::vector<Sequence::Part>& parts = sequence.parts;
  const auto size_of = [](const Sequence::Part& part) {
    return part.optional ? std::nullopt : part.plan->fixed_size;
  };
  sequence.ends.resize(parts.size());
  size_t last = parts.size() - 1;
  sequence.ends[last] = span.end;
  for (; last > 0 && size_of(parts[last]); --last)
    sequence.ends[last - 1] = sequence.ends[last] - *size_of(parts[last]);

  size_t marked_until = 0;
  for (size_t i = 0; i < last; ++i) {
    if (const std::optional<size_t> size = size_of(parts[i])) {
      span.begin += *size;
    } else {
      if (i >= marked_until) {
        MarkTails(sequence, i - i % kPartsPerWalk, span);
        marked_until = i - i % kPartsPerWalk + kPartsPerWalk;
      }
      span.begin = FurthestMark(*parts[i].plan, span, 1U << i % kPartsPerWalk);
    }
    sequence.ends[i] = span.begin;
  }
}

// Gives a position mark i if the parts after first_part + i match from there to the span's end.
void Submatcher::MarkTails(Sequence& sequence, size_t first_part, Span span) {
  if (sequence.tails.empty()) sequence.tails.resize(sequence.parts.size() / kPartsPerWalk + 1);
  std::optional<LazyDfa>& tails = sequence.tails[first_part / kPartsPerWalk];
  if (!tails) {
    NfaBuilder builder(Purpose::kFinite, alphabet_.lead_bytes());
    StateId state = builder.AddState(0);
    for (size_t i = 1; first_part + i < sequence.parts.size(); ++i) {
      const Sequence::Part& part = sequence.parts[first_part + i];
      const StateId next = builder.AddState(i < kPartsPerWalk ? static_cast<uint32_t>(i) : kNoTag);
      builder.Connect(state, part.plan->node, next);
      if (part.optional) builder.AddEmptyEdge(state, next);
      state = next;
    }
    tails.emplace(std::move(builder).Finish(Direction::kBackward), state, Direction::kBackward,
                  Anchoring::kAtStart, syntax_);
  }
  const auto mark_at = [this](size_t position) {
    return marks_.data() + (position - marks_origin_);
  };
  std::fill(mark_at(span.begin), mark_at(span.end + 1), 0);
  tails->Walk<Direction::kBackward>(text_, span.end, span.begin,
                                    [&](size_t first, size_t last, LazyDfa::Transition step) {
                                      if (step.tags != 0)
                                        std::fill(mark_at(last), mark_at(first + 1), step.tags);
                                      return true;
                                    });
}

// The span's start if the part reaches no mark, which only an optional part can do.
size_t Submatcher::FurthestMark(Plan& part, Span span, uint32_t mark) {
  size_t furthest = span.begin;
  Forward(part).Walk<Direction::kForward>(
      text_, span.begin, span.end, [&](size_t first, size_t last, LazyDfa::Transition step) {
        for (size_t end = last + 1; step.tags != 0 && end-- > first;) {
          if ((marks_[end - marks_origin_] & mark) == 0) continue;
          furthest = end;
          break;
        }
        return true;
      });
  return furthest;
}

bool Submatcher::MatchesExactly(Plan& plan, Span span) {
  if (plan.fixed_size && *plan.fixed_size != span.size()) return false;
  bool reached = false;
  Forward(plan).Walk<Direction::kForward>(text_, span.begin, span.end,
                                          [&](size_t, size_t last, LazyDfa::Transition step) {
                                            reached = last == span.end && step.tags != 0;
                                            return true;
                                          });
  return reached;
}

}  // namespace pwb::regex
