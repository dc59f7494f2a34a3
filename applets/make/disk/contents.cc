#include "applets/make/disk/contents.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

#include "core/base/error.h"
#include "core/io/fd.h"
#include "core/process/signals.h"

namespace pwb::make {
namespace {

bool WriteAt(int fd, size_t offset, std::string_view text) {
  return lseek(fd, static_cast<off_t>(offset), SEEK_SET) >= 0 && TryWriteAll(fd, text);
}

// Only what lies past the old end needs new room, so that goes first, while it can be undone.
// Returns 0 or an error number.
int WriteRegularFile(int fd, const struct stat& old, std::string_view text, WriteMode mode) {
  const size_t overlap =
      mode == WriteMode::kAppend ? 0 : std::min<size_t>(old.st_size, text.size());
  if (!WriteAt(fd, overlap, text.substr(overlap))) {
    const int error_number = errno;
    const std::array times = {old.st_atim, old.st_mtim};
    if (ftruncate(fd, old.st_size) == 0) futimens(fd, times.data());
    return error_number;
  }
  if (mode == WriteMode::kAppend) return 0;
  const bool written = WriteAt(fd, 0, text.substr(0, overlap)) &&
                       ftruncate(fd, static_cast<off_t>(text.size())) == 0;
  return written ? 0 : errno;
}

}  // namespace

std::optional<std::string> ReadIfPresent(const std::string& path) {
  const Fd file = TryOpen(path);
  if (!file && errno == ENOENT) return std::nullopt;
  if (!file) throw Error::FromErrno(path, errno);
  std::string bytes;
  std::array<char, 32768> buffer;
  while (const size_t size = ReadSome(file.get(), buffer, path)) bytes.append(buffer.data(), size);
  return bytes;
}

void WriteInPlace(const std::string& path, std::string_view text, WriteMode mode) {
  struct stat status {};
  const bool is_new = lstat(path.c_str(), &status) != 0;
  Fd file = Open(path, O_WRONLY | O_CREAT | (mode == WriteMode::kAppend ? O_APPEND : 0));
  if (fstat(file.get(), &status) == 0 && S_ISREG(status.st_mode)) {
    const BlockSignals until_whole;
    if (const int error_number = WriteRegularFile(file.get(), status, text, mode)) {
      if (is_new) unlink(path.c_str());
      throw Error::FromErrno(path, error_number);
    }
  } else {
    WriteAll(file.get(), text, path);
  }
  file.Close(path);
}

}  // namespace pwb::make
