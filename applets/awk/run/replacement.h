// What sub, gsub and gensub put in place of a match, parsed once.
#pragma once

#include <absl/container/inlined_vector.h>

#include <optional>
#include <span>

#include "applets/awk/data/value.h"
#include "core/bytes/buffer.h"
#include "core/regex/span.h"

namespace pwb::awk {

// Literal pieces, each followed by a group or by nothing.
class Replacement {
 public:
  // `\\\&` gives `\&`, `\\\\` gives `\\`, `\\&` a backslash and the match, and `\&` an ampersand.
  static Replacement ForSub(const Value& string);
  // Under --posix, `\\` gives a backslash and `\&` an ampersand.
  static Replacement ForPosixSub(const Value& string);
  // `&` and `\0` are the match, `\1` to `\9` its groups, and a backslash quotes anything else.
  static Replacement ForGensub(const Value& string);

  bool uses_groups() const { return uses_groups_; }
  // All of it, if it has nothing of the match.
  std::optional<Text> AsLiteral() const {
    if (pieces_.empty()) return Text();
    const bool is_literal = pieces_.size() == 1 && pieces_[0].group == kNoGroup;
    return is_literal ? std::optional(pieces_[0].literal) : std::nullopt;
  }

  // `groups` are read only if uses_groups().
  void AppendTo(Buffer& out, Text text, regex::Span match,
                std::span<const regex::Span> groups) const {
    for (const auto& [literal, group] : pieces_) {
      out.Append(literal);
      if (group == 0) {
        out.Append(text.Slice(match.begin, match.end));
      } else if (group < groups.size()) {
        out.Append(groups[group].In(text));
      }
    }
  }

 private:
  static constexpr size_t kNoGroup = SIZE_MAX;

  struct Piece {
    Text literal;
    size_t group;
  };

  // While it is parsed: ends the literal at `at` with `group`, and drops `size` bytes from there.
  void Cut(size_t at, size_t size, size_t group = kNoGroup);
  void Finish();

  absl::InlinedVector<Piece, 2> pieces_;
  Value string_;              // Holds the literals.
  size_t literal_begin_ = 0;  // Of the piece that is being parsed.
  bool uses_groups_ = false;
};

}  // namespace pwb::awk
