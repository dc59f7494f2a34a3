// The syntax tree that every dialect is parsed into. Its leaves are bytes and sets of characters
// with case already folded, so later stages need no flags.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "core/bytes/byte_set.h"
#include "core/regex/char_set.h"

namespace pwb::regex {

// Trees are walked by recursion, which this bounds. Node's factories throw beyond it.
inline constexpr uint32_t kMostNesting = 1000;
inline constexpr uint32_t kMostRepeats = 32767;
inline constexpr uint32_t kUnbounded = std::numeric_limits<uint32_t>::max();

enum class Assertion : uint8_t {
  kTextStart,
  kTextEnd,
  kLineStart,
  kLineEnd,
  kWordStart,
  kWordEnd,
  kWordBoundary,
  kNotWordBoundary,
};

struct Node {
  enum class Kind : uint8_t {
    kBytes,          // One byte of `bytes`.
    kChars,          // One UTF-8 character of `char_set`.
    kConcat,         // With no children, the empty string.
    kAlternate,      // At least two children.
    kRepeat,         // Its child, from `min` to `max` times.
    kGroup,          // Its child, captured as `group`.
    kAssert,         // The empty string, where `assertion` holds.
    kBackReference,  // What `group` captured.
  };

  static Node Empty() { return {}; }
  static Node Bytes(const ByteSet& bytes);
  static Node Chars(const CharSet& set);
  static Node Concat(std::vector<Node> children);
  static Node Alternate(std::vector<Node> children);  // Of at least one.
  static Node Repeat(Node child, uint32_t min, uint32_t max);
  static Node Group(Node child, uint32_t group);
  static Node Assert(Assertion assertion);
  static Node BackReference(uint32_t group);

  const Node& child() const { return children.front(); }
  std::span<const CodeRange> chars() const {
    return char_set ? char_set->ranges() : std::span<const CodeRange>();
  }

  Kind kind = Kind::kConcat;
  Assertion assertion{};
  uint32_t min = 0;
  uint32_t max = 0;
  uint32_t group = 0;   // From 1.
  uint32_t height = 0;  // Of the tree below.
  ByteSet bytes;
  std::shared_ptr<const CharSet> char_set;  // The copies of a tree share it.
  std::vector<Node> children;
};

// The bytes that start a character of two or more in UTF-8.
inline constexpr ByteSet kLeadBytes = ByteSet::Range(0xC0, 0xFF);

// These two are for a node of kBytes or kChars. The first gives its members of one byte, but for
// invalid ones. The second gives the bytes that its members start with, and perhaps more.
ByteSet SingleBytesOf(const Node& character);
ByteSet FirstBytesOf(const Node& character);

// As `\1*` and `\1+` are.
inline bool IsReferenceLoop(const Node& node) {
  return node.kind == Node::Kind::kRepeat && node.max == kUnbounded &&
         node.child().kind == Node::Kind::kBackReference;
}

// False only if no match is empty.
bool MayBeEmpty(const Node& node);

// Whether the tree has a node of this kind.
bool Uses(const Node& node, Node::Kind kind);

// The size in bytes of every match, if they all have one.
std::optional<size_t> FixedSize(const Node& node);

}  // namespace pwb::regex
