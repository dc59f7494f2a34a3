#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "core/base/check.h"

namespace pwb {

// Numbers distinct sequences of integers from 0, in the order first seen. They are stored end to
// end, because automata make them by the million and a map of vectors would allocate for each.
class SequenceIndex {
 public:
  // The sequence's number, and whether it is new. `sequence` must not be a view of this index.
  std::pair<uint32_t, bool> Insert(std::span<const uint32_t> sequence);
  // Valid until the next Insert.
  std::span<const uint32_t> operator[](uint32_t number) const {
    PWB_CHECK(number < size());
    return {items_.data() + starts_[number], items_.data() + starts_[number + 1]};
  }

  uint32_t size() const { return static_cast<uint32_t>(starts_.size() - 1); }
  size_t bytes_used() const {
    return sizeof(uint32_t) * (items_.size() + starts_.size() + slots_.size());
  }
  void Clear();

 private:
  uint32_t& SlotFor(std::span<const uint32_t> sequence);

  std::vector<uint32_t> items_;
  std::vector<uint32_t> starts_{0};
  std::vector<uint32_t> slots_;  // Open addressing, at most half full: a number plus 1, or 0.
};

}  // namespace pwb
