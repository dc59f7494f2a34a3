#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "applets/make/base/pattern.h"
#include "core/base/hash_map.h"

namespace pwb::make {

// Finds the patterns that match a name, at a cost that does not grow with their number: patterns
// are grouped by the sizes of their prefix and suffix, and each group needs one look-up.
class PatternIndex {
 public:
  void Add(const Pattern& pattern, uint32_t id);
  // Appends the ids in no order. The stem may be empty.
  void Find(std::string_view name, std::vector<uint32_t>& ids) const;

 private:
  struct Shape {
    size_t prefix_size;
    size_t suffix_size;
    char last;  // Of the suffix, if there is one.

    friend bool operator==(const Shape&, const Shape&) = default;
  };

  std::vector<Shape> shapes_;
  StringMap<std::vector<uint32_t>> ids_;  // By prefix, NUL and suffix.
  mutable std::string key_;
};

}  // namespace pwb::make
