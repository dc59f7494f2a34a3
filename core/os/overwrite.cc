// On most file systems only what lies past the old end needs new room. That is written first, when
// cutting it off again is all that a full disk asks for. A file with holes, or on a copy-on-write
// file system, may run out of room anywhere, so the bytes to be covered are also kept in memory.
#include "core/os/overwrite.h"

#include <unistd.h>

#include <algorithm>
#include <array>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/sizes.h"
#include "core/os/fd.h"
#include "core/os/retry.h"
#include "core/os/signals.h"
#include "core/os/status.h"

namespace pwb {
namespace {

bool TryWriteAt(int fd, size_t offset, std::string_view text) {
  return lseek(fd, static_cast<off_t>(offset), SEEK_SET) >= 0 && TryWriteAll(fd, text);
}

bool TryRestoreSizeAndTimes(int fd, const FileStatus& old) {
  if (!TryTruncate(fd, old.st_size)) return false;
  const std::array times = {old.st_atim, old.st_mtim};
  Retry([&] { return futimens(fd, times.data()); });  // Only the owner may.
  return true;
}

// Empty if the file may be written but not read.
std::string ReadHead(const std::string& path, size_t size) {
  const Fd file = size > 0 ? OpenIfInReach(path) : Fd();
  return file ? ReadAt(file.get(), 0, size, path) : "";
}

Error FailedWrite(std::string_view name, int reason, bool is_restored) {
  return Error::System(is_restored ? std::string(name) : Concat(name, " (left damaged)"),
                       Cause(reason));
}

}  // namespace

void Overwrite(int fd, const std::string& path, std::string_view text) {
  const FileStatus old = StatusOf(fd, path);
  const size_t overlap = std::min(ClampToSize(old.st_size), text.size());
  const std::string covered = ReadHead(path, overlap);
  const BlockSignals until_whole;
  const bool has_room = TryWriteAt(fd, overlap, text.substr(overlap));
  if (has_room && TryWriteAt(fd, 0, text.substr(0, overlap)) && TryTruncate(fd, text.size()))
    return;
  const int reason = errno;
  const bool head_is_whole = !has_room || (covered.size() == overlap && TryWriteAt(fd, 0, covered));
  throw FailedWrite(path, reason, head_is_whole && TryRestoreSizeAndTimes(fd, old));
}

void AppendWhole(int fd, std::string_view name, std::string_view text) {
  const FileStatus old = StatusOf(fd, name);
  const BlockSignals until_whole;
  if (TryWriteAll(fd, text)) return;
  const int reason = errno;
  throw FailedWrite(name, reason, TryRestoreSizeAndTimes(fd, old));
}

}  // namespace pwb
