// Searches for the simplest and commonest patterns, such as `[0-9]+` and `[a-z_][a-z0-9_]*`: one
// character of a set, and then any number of another. Both ends of a match come out of bit masks,
// where an automaton would take a branch, often mispredicted, at every byte.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "core/regex/span.h"
#include "core/regex/tree.h"
#include "core/text/strings.h"

namespace pwb::regex {

class RunSearch {
 public:
  // None unless the tree has that shape.
  static std::optional<RunSearch> For(const Node& tree);

  // Only single bytes are classified. If this is so, a result holds only where IsSure says.
  bool has_wide_characters() const { return has_wide_characters_; }
  static bool IsSure(std::string_view text, Span match) {
    return !match.matched() ||
           (IsAscii(text[match.begin]) && (match.end == text.size() || IsAscii(text[match.end])));
  }

  Span Find(std::string_view text, size_t from) const;
  Span FindPortably(std::string_view text, size_t from) const;

 private:
  // Bit h of row l is about the byte 16 * h + l; rows 16 to 31 are for the bytes from 0x80.
  using Rows = std::array<uint8_t, 32>;

  enum Membership : uint8_t { kFirst = 1, kRest = 2 };

  void Add(const Node& character, Membership membership);
  Span FindWithAvx2(std::string_view text, size_t from) const;

  Rows first_rows_{};
  Rows rest_rows_{};
  std::array<uint8_t, 256> memberships_{};
  bool has_wide_characters_ = false;
  bool has_avx2_ = false;
};

}  // namespace pwb::regex
