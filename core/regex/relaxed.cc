// What a back-reference matches is something that its group has matched, so a copy of the group
// stands in for it: `([0-9]+)-\1` becomes `([0-9]+)-[0-9]+`. The copy drops the group's assertions,
// which held where the group was. Where a copy will not do, any text stands in.
#include "core/regex/relaxed.h"

#include <optional>
#include <vector>

#include "core/regex/nfa.h"

namespace pwb::regex {
namespace {

Node AnyText() { return Node::Repeat(Node::Bytes(ByteSet::All()), 0, kUnbounded); }

// A node of the same kind, with `change` applied to each child.
template <typename Change>
Node Rebuilt(const Node& node, Change change) {
  std::vector<Node> children;
  children.reserve(node.children.size());
  for (const Node& child : node.children) children.push_back(change(child));
  switch (node.kind) {
    case Node::Kind::kConcat: return Node::Concat(std::move(children));
    case Node::Kind::kAlternate: return Node::Alternate(std::move(children));
    case Node::Kind::kRepeat: return Node::Repeat(std::move(children[0]), node.min, node.max);
    case Node::Kind::kGroup: return std::move(children[0]);
    case Node::Kind::kBytes:
    case Node::Kind::kChars:
    case Node::Kind::kAssert:
    case Node::Kind::kBackReference: break;
  }
  return node;
}

Node WithoutAssertions(const Node& node) {
  return node.kind == Node::Kind::kAssert ? Node::Empty() : Rebuilt(node, WithoutAssertions);
}

class Relaxer {
 public:
  Relaxer(uint32_t group_count, bool copies_groups)
      : stand_ins_(group_count + 1), copies_groups_(copies_groups) {}

  Node Relax(const Node& node) {
    if (node.kind == Node::Kind::kBackReference) return stand_ins_[node.group].value_or(AnyText());
    Node relaxed = Rebuilt(node, [this](const Node& child) { return Relax(child); });
    if (node.kind == Node::Kind::kGroup && MayCopy(node))
      stand_ins_[node.group] = WithoutAssertions(relaxed);
    return relaxed;
  }

 private:
  // Copies of copies could grow exponentially.
  bool MayCopy(const Node& group) const {
    constexpr uint32_t kLastNamedGroup = 9;
    constexpr uint32_t kHighestCopy = 8;
    return copies_groups_ && group.group <= kLastNamedGroup && group.height <= kHighestCopy &&
           !Uses(group, Node::Kind::kBackReference);
  }

  std::vector<std::optional<Node>> stand_ins_;  // By group.
  bool copies_groups_;
};

}  // namespace

// With case ignored, a reference matches a few characters that its group's sets do not, such as the
// kelvin sign for a k.
Node Relax(const Pattern& pattern, const Syntax& syntax) {
  const bool copies_are_sound = !syntax.ignore_case || syntax.encoding == Encoding::kBytes;
  Node relaxed = Relaxer(pattern.group_count, copies_are_sound).Relax(pattern.tree);
  if (IsSurelySmallEnough(relaxed)) return relaxed;
  return Relaxer(pattern.group_count, false).Relax(pattern.tree);
}

}  // namespace pwb::regex
