// Line diff by Myers' algorithm in linear space.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace pwb {

// Old lines [old_begin, old_end) give way to new lines [new_begin, new_end). Either may be empty.
struct Hunk {
  size_t old_begin;
  size_t old_end;
  size_t new_begin;
  size_t new_end;

  friend bool operator==(const Hunk&, const Hunk&) = default;
};

// Hunks in order, with at least one common line between any two. The edit is a shortest one unless
// the texts differ by thousands of reordered lines, where it is merely correct and quickly found.
std::vector<Hunk> DiffLines(std::span<const std::string_view> old_lines,
                            std::span<const std::string_view> new_lines);

}  // namespace pwb
