#include "applets/lex/automaton/pattern_bytes.h"

namespace pwb::lex {
namespace {

using regex::Node;

// Those of a leaf; other nodes have none.
ByteSet OwnBytes(const Node& node) {
  const bool is_leaf = node.kind == Node::Kind::kBytes || node.kind == Node::Kind::kChars;
  return is_leaf ? regex::FirstBytesOf(node) : ByteSet();
}

// Returns whether the node can match nothing, so that what follows it may come first too.
bool AddFirstBytes(const Node& node, ByteSet& bytes) {
  bytes |= OwnBytes(node);
  if (node.kind == Node::Kind::kBytes || node.kind == Node::Kind::kChars) return false;
  if (node.kind == Node::Kind::kAlternate) {
    bool can_be_empty = false;
    for (const Node& child : node.children) can_be_empty |= AddFirstBytes(child, bytes);
    return can_be_empty;
  }
  for (const Node& child : node.children) {
    if (!AddFirstBytes(child, bytes)) return node.kind == Node::Kind::kRepeat && node.min == 0;
  }
  return true;
}

}  // namespace

ByteSet BytesWithin(const Node& node) {
  ByteSet bytes = OwnBytes(node);
  for (const Node& child : node.children) bytes |= BytesWithin(child);
  return bytes;
}

ByteSet FirstBytes(const Node& node) {
  ByteSet bytes;
  AddFirstBytes(node, bytes);
  return bytes;
}

}  // namespace pwb::lex
