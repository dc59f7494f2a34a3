// Advisory locks. The system releases them when their owner ends, however it ends.
#pragma once

#include <cstdint>

namespace pwb {

enum class Locking : uint8_t {
  kTaken,
  kBusy,         // Somebody else holds it.
  kUnsupported,  // This file system has no locks, so nothing can be concluded.
};

// An exclusive lock on an open file or folder, held until every copy of `fd` is closed.
Locking TryLock(int fd);
Locking AwaitLock(int fd);

// Held for a scope against other processes, even those that inherited the same descriptor. Where
// the file takes no locks, it does nothing.
class ProcessLock {
 public:
  explicit ProcessLock(int fd);
  ProcessLock(const ProcessLock&) = delete;
  ProcessLock& operator=(const ProcessLock&) = delete;
  ~ProcessLock();

 private:
  int fd_;
};

}  // namespace pwb
