// Descriptors and the checked system calls on them. All of these retry after EINTR and short
// transfers, and throw Error with `name` and the system's reason.
#pragma once

#include <fcntl.h>
#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "core/base/cause.h"

namespace pwb {

inline constexpr int kStandardInput = 0;
inline constexpr int kStandardOutput = 1;
inline constexpr int kStandardError = 2;

// Owns a descriptor, or none.
class Fd {
 public:
  Fd() = default;
  explicit Fd(int fd) : fd_(fd) {}
  Fd(Fd&& other) noexcept : fd_(other.Release()) {}
  Fd& operator=(Fd&& other) noexcept;
  ~Fd();

  explicit operator bool() const { return fd_ >= 0; }
  int get() const { return fd_; }
  int Release() { return std::exchange(fd_, -1); }
  // Closes and checks: some file systems report a failed write only now.
  void Close(std::string_view name);

 private:
  int fd_ = -1;
};

// Every descriptor made here is close-on-exec and above 2, so that it is never mistaken for a
// standard descriptor that the caller left closed. TryOpen returns none and sets errno on failure.
Fd TryOpen(const std::string& path, int flags = O_RDONLY, mode_t mode = 0666);
Fd Open(const std::string& path, int flags = O_RDONLY, mode_t mode = 0666);
// Opens for reading. None, with errno set, only for a file that is out of reach (see status.h).
Fd OpenIfInReach(const std::string& path, int flags = O_RDONLY);
Fd TryDuplicate(int fd);
Fd Duplicate(int fd, std::string_view name);
// Makes `target` a copy of `source`, which the programs that we start inherit.
bool TryRedirect(int target, int source);

// The descriptor that /dev/stdin, /dev/stdout, /dev/stderr or /dev/fd/N stands for. Using it rather
// than the name works without /dev, and keeps its offset.
std::optional<int> DescriptorNamed(std::string_view path);

struct Pipe {
  Fd read_end;
  Fd write_end;
};
Pipe TryMakePipe();  // Like TryOpen, it gives no ends and sets errno on failure.
Pipe MakePipe();

// Reads what has arrived, waiting only for the first byte. Returns 0 at the end.
size_t ReadSome(int fd, std::span<char> buffer, std::string_view name);
// For a terminal, where a failure means that it has hung up: gives 0 for that too.
size_t TryReadSome(int fd, std::span<char> buffer);
// One attempt, for a non-blocking descriptor. Gives 0 if nothing is there, and after any failure.
size_t ReadWithoutWaiting(int fd, std::span<char> buffer);
std::string ReadAll(int fd, std::string_view name);
std::string ReadFile(const std::string& path);
// These give fewer bytes than were asked for only at the end of the file, and move no offset.
size_t ReadAt(int fd, uint64_t offset, std::span<char> buffer, std::string_view name);
std::string ReadAt(int fd, uint64_t offset, size_t size, std::string_view name);
void WriteAll(int fd, std::string_view data, std::string_view name);
// For messages, whose loss cannot be reported. Returns false and sets errno on failure.
bool TryWriteAll(int fd, std::string_view data);
// One attempt to write all the pieces, of which there are at most kMostGatheredPieces. Returns how
// many bytes went, which is 0 after a failure: WriteAll will then wait, retry or report.
inline constexpr size_t kMostGatheredPieces = 1024;
size_t TryWriteGathered(int fd, std::span<const std::string_view> pieces);
bool TryTruncate(int fd, uint64_t size);
// Waits until what was written is on the disk.
void Sync(int fd, std::string_view name);

}  // namespace pwb
