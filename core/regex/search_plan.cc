#include "core/regex/search_plan.h"

#include <algorithm>

#include "core/base/fast_paths.h"

namespace pwb::regex {
namespace {

// Needles that are expected more often than these, for each byte of text, are not looked for. The
// times are for patterns such as `[a-z ]+th[a-z]*`, on lines of English.
// Having no clues takes a third longer than this; taking every clue saves 10%.
constexpr double kUsefulClueFrequency = 0.02;
// Half this value is the same; taking every prefix is 8% slower.
constexpr double kUsefulPrefixFrequency = 0.2;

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
    case Node::Kind::kBytes:
    case Node::Kind::kChars:
    case Node::Kind::kRepeat:
    case Node::Kind::kBackReference: break;
  }
  return false;
}

bool HasEmptyNeedle(const Needles& needles) { return std::ranges::any_of(needles, &Needle::empty); }

Shape ShapeOf(const Node& tree, const NeedleSummary& needles) {
  if (IsAnchored(tree, kAtTextStart)) return Shape::kAnchoredAtStart;
  if (IsAnchored(tree, kAtTextEnd)) return Shape::kAnchoredAtEnd;
  if (IsAnchored(tree, kAtEitherEdge)) return Shape::kAnchoredAtEither;
  const bool is_just_needles =
      needles.exact && !HasEmptyNeedle(needles.prefixes) && !Uses(tree, Node::Kind::kAssert);
  return is_just_needles ? Shape::kNeedles : Shape::kGeneral;
}

// No prefix is empty.
ByteTable FirstBytes(const Needles& prefixes) {
  ByteSet bytes;
  for (const Needle& prefix : prefixes) bytes |= prefix[0];
  return ByteTable(bytes);
}

}  // namespace

SearchPlan PlanSearch(const Node& tree) {
  NeedleSummary needles = FindNeedles(tree);
  SearchPlan plan;
  plan.may_match_empty = HasEmptyNeedle(needles.prefixes);
  if (!FastPathsAreOn()) return plan;

  plan.shape = ShapeOf(tree, needles);
  plan.tries_each_start = true;
  plan.run = RunSearch::For(tree);
  if (!plan.may_match_empty) plan.first_bytes = FirstBytes(needles.prefixes);
  if (plan.shape == Shape::kGeneral && Frequency(needles.prefixes) < kUsefulPrefixFrequency)
    plan.prefixes = std::make_unique<NeedleSearch>(needles.prefixes);
  if (plan.shape == Shape::kNeedles || Frequency(needles.required) < kUsefulClueFrequency) {
    plan.clues_come_first = plan.prefixes == nullptr || needles.required != needles.prefixes;
    if (plan.shape != Shape::kNeedles) plan.chain = ClueChain::For(tree);
    plan.clues = std::make_unique<NeedleSearch>(std::move(needles.required));
  }
  return plan;
}

}  // namespace pwb::regex
