// From 64 bits to size_t, which may have only 32. A cast would turn 2^32 + 1 into 1.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>

namespace pwb {

// Nothing in memory is larger, and two such sizes can be added.
inline constexpr int64_t kLargestSize = PTRDIFF_MAX;

// For a count or a place that may lie beyond the end of anything.
constexpr size_t ClampToSize(int64_t count) {
  return static_cast<size_t>(std::clamp<int64_t>(count, 0, kLargestSize));
}

// For the size of something that is to be held whole. Throws std::bad_alloc.
constexpr size_t SizeToHold(uint64_t bytes) {
  if (bytes > uint64_t{kLargestSize}) throw std::bad_alloc();
  return static_cast<size_t>(bytes);
}

}  // namespace pwb
