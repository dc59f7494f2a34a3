#include "core/os/status.h"

#include <unistd.h>

#include "core/base/error.h"
#include "core/os/retry.h"

namespace pwb {

void ThrowUnlessOutOfReach(std::string_view path) {
  if (!Cause::Last().is_out_of_reach()) throw Error::System(path, Cause::Last());
}

std::optional<FileStatus> TryStatus(const char* path, Links links) {
  FileStatus status{};
  const auto ask = links == Links::kFollow ? stat : lstat;
  if (Retry([&] { return ask(path, &status); }) != 0) return std::nullopt;
  return status;
}

std::optional<FileStatus> TryStatus(int fd) {
  FileStatus status{};
  if (Retry([&] { return fstat(fd, &status); }) != 0) return std::nullopt;
  return status;
}

std::optional<FileStatus> FindStatus(const char* path, Links links) {
  const std::optional<FileStatus> status = TryStatus(path, links);
  if (!status) ThrowUnlessOutOfReach(path);
  return status;
}

std::optional<FileStatus> FindStatus(const std::string& path, Links links) {
  return FindStatus(path.c_str(), links);
}

FileStatus StatusOf(const std::string& path) {
  const std::optional<FileStatus> status = TryStatus(path.c_str());
  if (!status) throw Error::System(path, Cause::Last());
  return *status;
}

FileStatus StatusOf(int fd, std::string_view name) {
  const std::optional<FileStatus> status = TryStatus(fd);
  if (!status) throw Error::System(name, Cause::Last());
  return *status;
}

std::optional<FileSystemStatus> TryFileSystemStatus(const std::string& path) {
  FileSystemStatus status{};
  if (Retry([&] { return statvfs(path.c_str(), &status); }) != 0) return std::nullopt;
  return status;
}

bool Exists(const std::string& path) { return FindStatus(path, Links::kKeep).has_value(); }

bool IsDirectory(const std::string& path) {
  const std::optional<FileStatus> status = FindStatus(path);
  return status && S_ISDIR(status->st_mode);
}

bool IsRegularFile(const std::string& path) {
  const std::optional<FileStatus> status = FindStatus(path);
  return status && S_ISREG(status->st_mode);
}

bool MayAccess(const std::string& path, int rights) {
  if (Retry([&] { return access(path.c_str(), rights); }) == 0) return true;
  if (errno != EROFS && errno != ETXTBSY) ThrowUnlessOutOfReach(path);
  return false;
}

bool AreOneFile(int fd, int other_fd) {
  const std::optional<FileStatus> one = TryStatus(fd);
  const std::optional<FileStatus> other = TryStatus(other_fd);
  return one && other && AreOneFile(*one, *other);
}

}  // namespace pwb
