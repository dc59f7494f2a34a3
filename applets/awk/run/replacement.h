// What sub, gsub and gensub put in place of a match, parsed once.
#pragma once

#include <absl/container/inlined_vector.h>

#include <span>

#include "applets/awk/data/text_buffer.h"
#include "applets/awk/data/value.h"
#include "core/regex/span.h"

namespace pwb::awk {

// Literal pieces, each followed by a group or by nothing.
class Replacement {
 public:
  // `\\\&` gives `\&`, `\\\\` gives `\\`, `\\&` a backslash and the match, and `\&` an ampersand.
  static Replacement ForSub(const Value& string);
  // `&` and `\0` are the match, `\1` to `\9` its groups, and a backslash quotes anything else.
  static Replacement ForGensub(const Value& string);

  bool uses_groups() const { return uses_groups_; }

  // `groups` are read only if uses_groups().
  void AppendTo(TextBuffer& out, Text text, regex::Span match,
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

  void Add(Text literal, size_t group);
  void Finish(const Value& string, size_t rest_begin);

  absl::InlinedVector<Piece, 2> pieces_;
  Value string_;  // Holds the literals.
  bool uses_groups_ = false;
};

}  // namespace pwb::awk
