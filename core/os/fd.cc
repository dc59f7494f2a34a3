#include "core/os/fd.h"

#include <poll.h>
#include <sys/uio.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/sizes.h"
#include "core/os/await.h"
#include "core/os/retry.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

Fd AboveStandardDescriptors(int fd) {
  Fd owned(fd);
  if (fd < 0 || fd > kStandardError) return owned;
  return TryDuplicate(fd);
}

// Whether the call that just failed can be tried again. An inherited descriptor may be
// non-blocking, and is then waited for.
bool CanRetry(int fd, short events) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted{.fd = fd, .events = events, .revents = 0};
  return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace

Fd& Fd::operator=(Fd&& other) noexcept {
  const Fd old(std::exchange(fd_, other.Release()));
  return *this;
}

Fd::~Fd() {
  if (fd_ < 0) return;
  const int saved = errno;
  close(fd_);
  errno = saved;
}

void Fd::Close(std::string_view name) {
  if (fd_ >= 0 && close(Release()) != 0 && errno != EINTR) throw Error::System(name, Cause::Last());
}

Fd TryOpen(const std::string& path, int flags, mode_t mode) {
  return AboveStandardDescriptors(
      Retry([&] { return open(path.c_str(), flags | O_CLOEXEC, mode); }));
}

Fd Open(const std::string& path, int flags, mode_t mode) {
  Fd fd = TryOpen(path, flags, mode);
  if (!fd) throw Error::System(path, Cause::Last());
  return fd;
}

Fd OpenIfInReach(const std::string& path, int flags) {
  Fd fd = TryOpen(path, flags);
  if (!fd && errno != ENXIO) ThrowUnlessOutOfReach(path);  // ENXIO: a socket, or no such device.
  return fd;
}

Fd TryDuplicate(int fd) { return Fd(fcntl(fd, F_DUPFD_CLOEXEC, kStandardError + 1)); }

Fd Duplicate(int fd, std::string_view name) {
  Fd copy = TryDuplicate(fd);
  if (!copy) throw Error::System(name, Cause::Last());
  return copy;
}

bool TryRedirect(int target, int source) {
  if (source == target) return fcntl(target, F_SETFD, 0) == 0;
  return Retry([&] { return dup2(source, target); }) >= 0;
}

std::optional<int> DescriptorNamed(std::string_view path) {
  if (path == "/dev/stdin") return kStandardInput;
  if (path == "/dev/stdout") return kStandardOutput;
  if (path == "/dev/stderr") return kStandardError;
  if (!ConsumePrefix(path, "/dev/fd/")) return std::nullopt;
  const int64_t fd = ParseInteger(path).value_or(-1);
  return fd >= 0 && fd <= INT32_MAX ? std::optional(static_cast<int>(fd)) : std::nullopt;
}

Pipe TryMakePipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) return {};
  Pipe pipe{AboveStandardDescriptors(ends[0]), AboveStandardDescriptors(ends[1])};
  return pipe.read_end && pipe.write_end ? std::move(pipe) : Pipe();
}

Pipe MakePipe() {
  Pipe pipe = TryMakePipe();
  if (!pipe.read_end) throw Error::System("pipe", Cause::Last());
  return pipe;
}

size_t ReadSome(int fd, std::span<char> buffer, std::string_view name) {
  for (;;) {
    const ssize_t count = read(fd, buffer.data(), buffer.size());
    if (count >= 0) return static_cast<size_t>(count);
    if (!CanRetry(fd, POLLIN)) throw Error::System(name, Cause::Last());
  }
}

size_t TryReadSome(int fd, std::span<char> buffer) {
  const ssize_t count = Retry([&] { return read(fd, buffer.data(), buffer.size()); });
  return count < 0 ? 0 : static_cast<size_t>(count);
}

size_t ReadWithoutWaiting(int fd, std::span<char> buffer) {
  const ssize_t count = read(fd, buffer.data(), buffer.size());
  return count < 0 ? 0 : static_cast<size_t>(count);
}

std::string ReadAll(int fd, std::string_view name) {
  constexpr size_t kUnknownSize = 4096;
  const std::optional<FileStatus> status = TryStatus(fd);
  const bool sized = status && S_ISREG(status->st_mode) && status->st_size > 0;
  // The spare byte lets the read that finds the end go without growing the string.
  std::string data(sized ? SizeToHold(status->st_size) + 1 : kUnknownSize, '\0');
  size_t size = 0;
  while (const size_t count = ReadSome(fd, std::span(data).subspan(size), name)) {
    size += count;
    if (size == data.size()) data.resize(2 * size);
  }
  data.resize(size);
  return data;
}

std::string ReadFile(const std::string& path) { return ReadAll(Open(path).get(), path); }

size_t ReadAt(int fd, uint64_t offset, std::span<char> buffer, std::string_view name) {
  size_t filled = 0;
  while (filled < buffer.size()) {
    const ssize_t count = Retry([&] {
      return pread(fd, &buffer[filled], buffer.size() - filled,
                   static_cast<off_t>(offset + filled));
    });
    if (count < 0) throw Error::System(name, Cause::Last());
    if (count == 0) break;
    filled += static_cast<size_t>(count);
  }
  return filled;
}

std::string ReadAt(int fd, uint64_t offset, size_t size, std::string_view name) {
  std::string bytes(size, '\0');
  bytes.resize(ReadAt(fd, offset, bytes, name));
  return bytes;
}

bool TryWriteAll(int fd, std::string_view data) {
  while (!data.empty()) {
    const ssize_t count = write(fd, data.data(), data.size());
    if (count >= 0) {
      data.remove_prefix(static_cast<size_t>(count));
    } else if (!CanRetry(fd, POLLOUT)) {
      return false;
    }
  }
  return true;
}

void WriteAll(int fd, std::string_view data, std::string_view name) {
  if (TryWriteAll(fd, data)) return;
  const Cause cause = Cause::Last();
  throw Error::System(Concat("write error on ", name), cause);
}

size_t TryWriteGathered(int fd, std::span<const std::string_view> pieces) {
  static_assert(kMostGatheredPieces <= IOV_MAX);
  PWB_CHECK(pieces.size() <= kMostGatheredPieces);
  std::array<iovec, kMostGatheredPieces> vectors;
  for (size_t i = 0; i < pieces.size(); ++i)
    vectors[i] = {const_cast<char*>(pieces[i].data()), pieces[i].size()};
  const ssize_t count = writev(fd, vectors.data(), static_cast<int>(pieces.size()));
  return count < 0 ? 0 : static_cast<size_t>(count);
}

bool TryTruncate(int fd, uint64_t size) {
  return Retry([&] { return ftruncate(fd, static_cast<off_t>(size)); }) == 0;
}

void Sync(int fd, std::string_view name) {
  // EINVAL: this file system has nothing to sync.
  if (Retry([&] { return fsync(fd); }) != 0 && errno != EINVAL)
    throw Error::System(name, Cause::Last());
}

}  // namespace pwb
