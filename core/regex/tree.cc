#include "core/regex/tree.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/stack.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

// A set this small, such as a letter in both cases, is spelt out so that prefilters see into it.
constexpr size_t kMostSpelledChars = 3;

// A level of nesting is up to four nodes: a repetition of a group of alternatives that are
// sequences. The outermost and the innermost level add a few.
constexpr uint32_t kMostHeight = 4 * (kMostNesting + 2);

// Every later pass recurses on the tree, so the stack is checked once, here, for all of them. The
// hungriest takes about 300 bytes a level. Ordinary patterns are spared the check.
bool IsTooHigh(uint32_t height) {
  constexpr uint32_t kAlwaysSafeHeight = 32;
  constexpr size_t kStackPerLevel = 768;
  return height > kAlwaysSafeHeight &&
         (height > kMostHeight || StackIsLow(height * kStackPerLevel));
}

Node Parent(Node::Kind kind, std::vector<Node> children) {
  Node node;
  node.kind = kind;
  for (const Node& child : children) node.height = std::max(node.height, child.height + 1);
  if (IsTooHigh(node.height))
    throw Error(ErrorKind::kLimit, "regular expression nested too deeply");
  node.children = std::move(children);
  return node;
}

Node Parent(Node::Kind kind, Node child) {
  std::vector<Node> children;
  children.push_back(std::move(child));
  return Parent(kind, std::move(children));
}

Node SpellChar(char32_t code) {
  std::string text;
  AppendUtf8(text, code);
  std::vector<Node> bytes;
  for (const char c : text) bytes.push_back(Node::Bytes(ByteSet::Of(static_cast<uint8_t>(c))));
  return Node::Concat(std::move(bytes));
}

}  // namespace

Node Node::Bytes(const ByteSet& bytes) {
  Node node;
  node.kind = Kind::kBytes;
  node.bytes = bytes;
  return node;
}

Node Node::Chars(const CharSet& set) {
  const std::span<const CodeRange> ranges = set.ranges();
  if (set.encoding() == Encoding::kBytes || ranges.empty() || ranges.back().last < 0x80) {
    ByteSet bytes;
    for (const CodeRange range : ranges) {
      bytes |= ByteSet::Range(static_cast<uint8_t>(range.first), static_cast<uint8_t>(range.last));
    }
    return Bytes(bytes);
  }
  std::vector<Node> spellings;
  for (const CodeRange range : ranges) {
    for (char32_t code = range.first; code <= range.last; ++code) {
      if (spellings.size() == kMostSpelledChars) {
        Node node;
        node.kind = Kind::kChars;
        node.char_set = std::make_shared<const CharSet>(set);
        return node;
      }
      spellings.push_back(SpellChar(code));
    }
  }
  return Alternate(std::move(spellings));
}

Node Node::Concat(std::vector<Node> children) {
  return children.size() == 1 ? std::move(children[0]) : Parent(Kind::kConcat, std::move(children));
}

Node Node::Alternate(std::vector<Node> children) {
  PWB_CHECK(!children.empty());
  if (children.size() == 1) return std::move(children[0]);
  ByteSet merged;
  for (const Node& child : children) {
    if (child.kind != Kind::kBytes) return Parent(Kind::kAlternate, std::move(children));
    merged |= child.bytes;
  }
  return Bytes(merged);
}

Node Node::Repeat(Node child, uint32_t min, uint32_t max) {
  if (min > kMostRepeats || (max != kUnbounded && max > kMostRepeats)) {
    throw Error(ErrorKind::kLimit,
                pwb::Concat("repetition count over ", kMostRepeats, " in regular expression"));
  }
  Node node = Parent(Kind::kRepeat, std::move(child));
  node.min = min;
  node.max = max;
  return node;
}

Node Node::Group(Node child, uint32_t group) {
  Node node = Parent(Kind::kGroup, std::move(child));
  node.group = group;
  return node;
}

Node Node::Assert(Assertion assertion) {
  Node node;
  node.kind = Kind::kAssert;
  node.assertion = assertion;
  return node;
}

Node Node::BackReference(uint32_t group) {
  Node node;
  node.kind = Kind::kBackReference;
  node.group = group;
  return node;
}

ByteSet SingleBytesOf(const Node& character) {
  constexpr char32_t kLastSingleByte = 0x7F;
  ByteSet bytes = character.bytes;
  for (const CodeRange range : character.chars()) {
    if (range.first > kLastSingleByte) break;
    bytes |= ByteSet::Range(static_cast<uint8_t>(range.first),
                            static_cast<uint8_t>(std::min(range.last, kLastSingleByte)));
  }
  return bytes;
}

ByteSet FirstBytesOf(const Node& character) {
  ByteSet bytes = SingleBytesOf(character);
  if (character.kind == Node::Kind::kChars) bytes |= ByteSet::Range(0x80, 0xFF);
  return bytes;
}

bool MayBeEmpty(const Node& node) {
  switch (node.kind) {
    case Node::Kind::kBytes:
    case Node::Kind::kChars: return false;
    case Node::Kind::kAlternate: return std::ranges::any_of(node.children, MayBeEmpty);
    case Node::Kind::kRepeat: return node.min == 0 || MayBeEmpty(node.child());
    case Node::Kind::kConcat:
    case Node::Kind::kGroup:
    case Node::Kind::kAssert:
    case Node::Kind::kBackReference: break;
  }
  return std::ranges::all_of(node.children, MayBeEmpty);
}

bool Uses(const Node& node, Node::Kind kind) {
  return node.kind == kind || std::ranges::any_of(node.children, [kind](const Node& child) {
           return Uses(child, kind);
         });
}

std::optional<size_t> FixedSize(const Node& node) {
  using Kind = Node::Kind;
  if (node.kind == Kind::kBytes) return 1;
  if (node.kind == Kind::kChars || node.kind == Kind::kBackReference) return std::nullopt;
  if (node.kind == Kind::kRepeat && node.min != node.max) return std::nullopt;
  size_t total = 0;
  for (const Node& child : node.children) {
    const std::optional<size_t> size = FixedSize(child);
    const bool must_equal = node.kind == Kind::kAlternate && &child != &node.child();
    if (!size || (must_equal && *size != total)) return std::nullopt;
    if (!must_equal) total += *size;
  }
  if (node.kind == Kind::kRepeat && __builtin_mul_overflow(total, node.min, &total))
    return std::nullopt;
  return total;
}

}  // namespace pwb::regex
