#include "core/os/file_lock.h"

#include <fcntl.h>
#include <sys/file.h>

#include <cerrno>

#include "core/os/retry.h"

namespace pwb {
namespace {

Locking LockWholeFile(int fd, int operation) {
  if (Retry([&] { return flock(fd, operation); }) == 0) return Locking::kTaken;
  return errno == EWOULDBLOCK ? Locking::kBusy : Locking::kUnsupported;
}

// The first byte stands for the file, as it does for GNU make, whose output may share it.
void LockFirstByte(int fd, short type) {
  struct flock lock {};
  lock.l_type = type;
  lock.l_len = 1;
  Retry([&] { return fcntl(fd, F_SETLKW, &lock); });
}

}  // namespace

Locking TryLock(int fd) { return LockWholeFile(fd, LOCK_EX | LOCK_NB); }

Locking AwaitLock(int fd) { return LockWholeFile(fd, LOCK_EX); }

ProcessLock::ProcessLock(int fd) : fd_(fd) { LockFirstByte(fd_, F_WRLCK); }

ProcessLock::~ProcessLock() { LockFirstByte(fd_, F_UNLCK); }

}  // namespace pwb
