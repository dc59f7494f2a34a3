#include "core/os/descriptor_state.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace pwb {
namespace {

bool HasOtherAccessThan(int fd, int mode) {
  const int flags = fcntl(fd, F_GETFL);
  return flags >= 0 && (flags & O_ACCMODE) != mode;
}

void AddStatusFlag(int fd, int flag) { fcntl(fd, F_SETFL, fcntl(fd, F_GETFL) | flag); }

}  // namespace

bool IsSeekable(int fd) { return TrySeekBy(fd, 0); }

std::optional<uint64_t> TryOffset(int fd) {
  const off_t offset = lseek(fd, 0, SEEK_CUR);
  return offset < 0 ? std::nullopt : std::optional(static_cast<uint64_t>(offset));
}

bool TrySeekTo(int fd, uint64_t offset) {
  return lseek(fd, static_cast<off_t>(offset), SEEK_SET) >= 0;
}

bool TrySeekBy(int fd, int64_t distance) { return lseek(fd, distance, SEEK_CUR) >= 0; }

std::optional<uint64_t> TrySeekToEnd(int fd) {
  const off_t size = lseek(fd, 0, SEEK_END);
  if (size < 0) return std::nullopt;
  return static_cast<uint64_t>(size);
}

bool IsOpenForReading(int fd) { return HasOtherAccessThan(fd, O_WRONLY); }

bool IsOpenForWriting(int fd) { return HasOtherAccessThan(fd, O_RDONLY); }

void SetAppending(int fd) { AddStatusFlag(fd, O_APPEND); }

void SetNonBlocking(int fd) { AddStatusFlag(fd, O_NONBLOCK); }

void SetCloseOnExec(int fd) { fcntl(fd, F_SETFD, FD_CLOEXEC); }

size_t BytesInPipe(int fd) {
  int count = 0;
  return ioctl(fd, FIONREAD, &count) == 0 ? static_cast<size_t>(count) : 0;
}

bool HasLostReader(int fd) {
  pollfd output{.fd = fd, .events = 0, .revents = 0};
  return poll(&output, 1, 0) > 0 && (output.revents & POLLERR) != 0;
}

}  // namespace pwb
