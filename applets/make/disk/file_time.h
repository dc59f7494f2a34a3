#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <limits>

namespace pwb::make {

// When a file was last changed. Times compare as they should, the special ones included.
enum class FileTime : int64_t {
  kMissing = std::numeric_limits<int64_t>::min(),
  kOldest,                                        // Assumed by -o.
  kNewest = std::numeric_limits<int64_t>::max(),  // Assumed by -W, or remade only in pretence.
};

inline constexpr int64_t kNanosecondsPerSecond = 1'000'000'000;

// Linux stamps files by a clock that moves at least every 10 ms, so it has moved after this long.
inline constexpr std::chrono::milliseconds kFineTick{20};

// Times more than 292 years from 1970 are clamped.
constexpr FileTime ToFileTime(int64_t seconds, int64_t nanoseconds = 0) {
  constexpr int64_t kLimit = std::numeric_limits<int64_t>::max() / kNanosecondsPerSecond - 1;
  return FileTime{std::clamp(seconds, -kLimit, kLimit) * kNanosecondsPerSecond + nanoseconds};
}

// For a reading of the wall clock.
constexpr FileTime ToFileTime(std::chrono::nanoseconds since_1970) {
  return FileTime{since_1970.count()};
}

}  // namespace pwb::make
