#include "applets/make/disk/overwrite.h"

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
int OverwriteRegularFile(int fd, const struct stat& old, std::string_view text) {
  const size_t overlap = std::min<size_t>(old.st_size, text.size());
  if (!WriteAt(fd, overlap, text.substr(overlap))) {
    const int error_number = errno;
    const std::array times = {old.st_atim, old.st_mtim};
    if (ftruncate(fd, old.st_size) == 0) futimens(fd, times.data());
    return error_number;
  }
  const bool written = WriteAt(fd, 0, text.substr(0, overlap)) &&
                       ftruncate(fd, static_cast<off_t>(text.size())) == 0;
  return written ? 0 : errno;
}

}  // namespace

void OverwriteFile(const std::string& path, std::string_view text) {
  struct stat status {};
  const bool is_new = lstat(path.c_str(), &status) != 0;
  Fd file = Open(path, O_WRONLY | O_CREAT);
  if (fstat(file.get(), &status) == 0 && S_ISREG(status.st_mode)) {
    const BlockSignals until_whole;
    if (const int error_number = OverwriteRegularFile(file.get(), status, text)) {
      if (is_new) unlink(path.c_str());
      throw Error::FromErrno(path, error_number);
    }
  } else {
    WriteAll(file.get(), text, path);
  }
  file.Close(path);
}

}  // namespace pwb::make
