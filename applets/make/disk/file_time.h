#pragma once

#include <algorithm>
#include <cstdint>
#include <ctime>
#include <limits>

#include "core/os/status.h"

namespace pwb::make {

// When a file was last changed. Times compare as they should, the special ones included.
enum class FileTime : int64_t {
  kMissing = std::numeric_limits<int64_t>::min(),
  kOldest,                                        // Assumed by -o.
  kNewest = std::numeric_limits<int64_t>::max(),  // Assumed by -W, or remade only in pretence.
};

inline constexpr int64_t kNanosecondsPerSecond = 1'000'000'000;

// Times more than 292 years from 1970 are clamped.
constexpr FileTime ToFileTime(int64_t seconds, int64_t nanoseconds = 0) {
  constexpr int64_t kLimit = std::numeric_limits<int64_t>::max() / kNanosecondsPerSecond - 1;
  return FileTime{std::clamp(seconds, -kLimit, kLimit) * kNanosecondsPerSecond + nanoseconds};
}

inline FileTime ModifiedAt(const FileStatus& status) {
  return ToFileTime(status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

inline FileTime Now() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  return ToFileTime(now.tv_sec, now.tv_nsec);
}

}  // namespace pwb::make
