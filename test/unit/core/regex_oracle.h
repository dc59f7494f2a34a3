// POSIX matching straight from its definition: slow, and plainly right.
#pragma once

#include <algorithm>
#include <span>
#include <string_view>
#include <vector>

#include "core/regex/context.h"
#include "core/regex/parser.h"
#include "core/regex/span.h"
#include "core/text/utf8.h"

namespace pwb::regex {

class Oracle {
 public:
  Oracle(const Pattern& pattern, const Syntax& syntax, std::string_view text)
      : pattern_(pattern), syntax_(syntax), text_(text) {}

  // The match and its groups; nothing if there is no match.
  std::vector<Span> Find(size_t from) {
    for (size_t begin = from; begin <= text_.size(); ++begin) {
      if (syntax_.encoding == Encoding::kUtf8 && begin < text_.size() &&
          CharStart(text_, begin) != begin)
        continue;
      for (size_t end = text_.size() + 1; end-- > begin;) {
        if (!Matches(pattern_.tree, {begin, end})) continue;
        groups_.assign(pattern_.group_count + 1, Span());
        groups_[0] = {begin, end};
        Capture(pattern_.tree, groups_[0]);
        return groups_;
      }
    }
    return {};
  }

 private:
  using Kind = Node::Kind;

  bool Matches(const Node& node, Span span) const {
    switch (node.kind) {
      case Kind::kBytes: return span.size() == 1 && node.bytes.Has(text_[span.begin]);
      case Kind::kChars: return span.size() > 0 && IsOneOf(node.chars(), span.In(text_));
      case Kind::kConcat:
      case Kind::kRepeat: return MatchesFrom(node, 0, span);
      case Kind::kAssert:
        return span.size() == 0 &&
               AssertionHolds(node.assertion, SideAt(text_, span.begin - 1, syntax_),
                              SideAt(text_, span.begin, syntax_));
      default:
        return std::ranges::any_of(node.children,
                                   [&](const Node& child) { return Matches(child, span); });
    }
  }

  static bool IsOneOf(std::span<const CodeRange> ranges, std::string_view text) {
    const DecodedChar c = DecodeChar(text);
    return c.size == text.size() && std::ranges::any_of(ranges, [c](CodeRange range) {
             return range.first <= c.code && c.code <= range.last;
           });
  }

  // A concatenation's parts are its children, and a repetition's are its rounds.
  static size_t LeastParts(const Node& node) {
    return node.kind == Kind::kConcat ? node.children.size() : node.min;
  }
  static size_t MostParts(const Node& node) {
    return node.kind == Kind::kConcat ? node.children.size() : node.max;
  }
  static const Node& Part(const Node& node, size_t i) {
    return node.children[node.kind == Kind::kConcat ? i : 0];
  }

  bool MatchesFrom(const Node& node, size_t i, Span span) const {
    return (span.size() == 0 && i >= LeastParts(node)) || LongestPart(node, i, span).matched();
  }

  // Only a required part may be empty.
  Span LongestPart(const Node& node, size_t i, Span span) const {
    if (i == MostParts(node)) return {};
    for (size_t end = span.end + 1; end-- > span.begin + (i < LeastParts(node) ? 0 : 1);) {
      if (Matches(Part(node, i), {span.begin, end}) && MatchesFrom(node, i + 1, {end, span.end}))
        return {span.begin, end};
    }
    return {};
  }

  void Capture(const Node& node, Span span) {
    if (node.kind == Kind::kGroup) groups_[node.group] = span;
    if (node.kind == Kind::kConcat || node.kind == Kind::kRepeat) return CaptureParts(node, span);
    for (const Node& child : node.children) {
      if (Matches(child, span)) return Capture(child, span);
    }
  }

  void CaptureParts(const Node& node, Span span) {
    Span part{span.begin, span.begin};
    for (size_t i = 0; part.end < span.end || i < LeastParts(node); ++i) {
      part = LongestPart(node, i, {part.end, span.end});
      if (node.kind == Kind::kConcat) Capture(node.children[i], part);
    }
    if (node.kind == Kind::kRepeat && node.max > 0 && Matches(node.child(), part))
      Capture(node.child(), part);
  }

  const Pattern& pattern_;
  const Syntax& syntax_;
  std::string_view text_;
  std::vector<Span> groups_;
};

}  // namespace pwb::regex
