#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <utility>

#include "core/os/spawn.h"

namespace pwb {

// A copy of this process runs `body`, without our signal handlers, and ends, with no destructor run
// and so no buffer flushed. Its status is 1 if `body` throws. None, with a Cause, if the system has
// no room for another process.
std::optional<pid_t> TryStartCopy(const std::function<void()>& body);

// Such a copy, that never outlives this object or this process.
class ForkedCopy {
 public:
  static std::optional<ForkedCopy> TryStart(const std::function<void()>& body);

  ForkedCopy(ForkedCopy&& other) noexcept : pid_(std::exchange(other.pid_, 0)) {}
  ForkedCopy& operator=(ForkedCopy&&) = delete;
  ~ForkedCopy();

  // Does not wait, so that several children can end side by side.
  void Kill() const;
  WaitStatus Join();

 private:
  explicit ForkedCopy(pid_t pid) : pid_(pid) {}

  pid_t pid_;  // 0 once it has been waited for.
};

}  // namespace pwb
