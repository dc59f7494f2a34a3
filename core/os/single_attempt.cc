#include "core/os/single_attempt.h"

#include <fcntl.h>
#include <unistd.h>

namespace pwb {

Fd TryOpenOnce(const std::string& path, int flags) {
  Fd file(open(path.c_str(), flags | O_CLOEXEC, 0666));
  if (file && file.get() <= kStandardError) return TryDuplicate(file.get());
  return file;
}

std::optional<size_t> TryReadOnce(int fd, std::span<char> buffer) {
  const ssize_t count = read(fd, buffer.data(), buffer.size());
  if (count < 0) return std::nullopt;
  return static_cast<size_t>(count);
}

}  // namespace pwb
