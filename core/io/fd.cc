#include "core/io/fd.h"

#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/io/retry.h"
#include "core/io/status.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

Fd AboveStandardDescriptors(int fd) {
  Fd owned(fd);
  if (fd < 0 || fd > STDERR_FILENO) return owned;
  return Fd(fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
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
  if (fd_ >= 0 && close(Release()) != 0 && errno != EINTR) throw Error::FromErrno(name, errno);
}

Fd TryOpen(const std::string& path, int flags, mode_t mode) {
  return AboveStandardDescriptors(
      Retry([&] { return open(path.c_str(), flags | O_CLOEXEC, mode); }));
}

Fd Open(const std::string& path, int flags, mode_t mode) {
  Fd fd = TryOpen(path, flags, mode);
  if (!fd) throw Error::FromErrno(path, errno);
  return fd;
}

Fd OpenIfInReach(const std::string& path, int flags) {
  Fd fd = TryOpen(path, flags);
  if (!fd && errno != ENXIO) ThrowUnlessOutOfReach(path);  // ENXIO: a socket, or no such device.
  return fd;
}

Fd Duplicate(int fd, std::string_view name) {
  Fd copy(fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
  if (!copy) throw Error::FromErrno(name, errno);
  return copy;
}

std::optional<int> DescriptorNamed(std::string_view path) {
  if (path == "/dev/stdin") return STDIN_FILENO;
  if (path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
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
  if (!pipe.read_end) throw Error::FromErrno("pipe", errno);
  return pipe;
}

size_t ReadSome(int fd, std::span<char> buffer, std::string_view name) {
  for (;;) {
    const ssize_t count = read(fd, buffer.data(), buffer.size());
    if (count >= 0) return static_cast<size_t>(count);
    if (!CanRetry(fd, POLLIN)) throw Error::FromErrno(name, errno);
  }
}

std::string ReadAll(int fd, std::string_view name) {
  constexpr size_t kUnknownSize = 4096;
  const std::optional<FileStatus> status = TryStatus(fd);
  const bool sized = status && S_ISREG(status->st_mode) && status->st_size > 0;
  // The spare byte lets the read that finds the end go without growing the string.
  std::string data(sized ? static_cast<size_t>(status->st_size) + 1 : kUnknownSize, '\0');
  size_t size = 0;
  while (const size_t count = ReadSome(fd, std::span(data).subspan(size), name)) {
    size += count;
    if (size == data.size()) data.resize(2 * size);
  }
  data.resize(size);
  return data;
}

std::string ReadFile(const std::string& path) { return ReadAll(Open(path).get(), path); }

std::string ReadAt(int fd, uint64_t offset, size_t size, std::string_view name) {
  std::string bytes(size, '\0');
  size_t filled = 0;
  while (filled < size) {
    const ssize_t count = Retry([&] {
      return pread(fd, &bytes[filled], size - filled, static_cast<off_t>(offset + filled));
    });
    if (count < 0) throw Error::FromErrno(name, errno);
    if (count == 0) break;
    filled += static_cast<size_t>(count);
  }
  bytes.resize(filled);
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
  const int error_number = errno;
  throw Error::FromErrno(Concat("write error on ", name), error_number);
}

bool TryTruncate(int fd, size_t size) {
  return Retry([&] { return ftruncate(fd, static_cast<off_t>(size)); }) == 0;
}

void Sync(int fd, std::string_view name) {
  // EINVAL: this file system has nothing to sync.
  if (Retry([&] { return fsync(fd); }) != 0 && errno != EINVAL) throw Error::FromErrno(name, errno);
}

}  // namespace pwb
