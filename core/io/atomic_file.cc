#include "core/io/atomic_file.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include "core/base/error.h"
#include "core/io/path.h"

namespace pwb {
namespace {

// These name descriptors, whatever file is behind them, and work without /dev.
std::optional<int> StandardOutputNamed(std::string_view path) {
  if (path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  return std::nullopt;
}

// Unlike realpath, this also finds where a dangling link points.
std::string FollowLinks(std::string path) {
  constexpr int kMostLinks = 40;
  for (int links = 0; links < kMostLinks; ++links) {
    const std::optional<std::string> target = ReadLink(path);
    if (!target) return path;
    path = JoinPath(DirName(path), *target);
  }
  throw Error::FromErrno(path, ELOOP);
}

// Only root may give a file away. A copy that stays ours must not be set-user-id.
mode_t InheritOwner(int fd, const struct stat& old) {
  const bool kept = fchown(fd, old.st_uid, old.st_gid) == 0;
  if (!kept && fchown(fd, static_cast<uid_t>(-1), old.st_gid) != 0)
    return old.st_mode & ACCESSPERMS;
  return old.st_mode & (kept ? ALLPERMS : ALLPERMS & ~S_ISUID);
}

}  // namespace

AtomicFile::AtomicFile(const std::string& path, ReplaceOptions options)
    : durable_(options.durable) {
  if (const std::optional<int> fd = StandardOutputNamed(path)) {
    writer_.emplace(*fd, path);
    return;
  }
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    writer_.emplace(Open(path, O_WRONLY), path);
    return;
  }
  path_ = options.follow_links ? FollowLinks(path) : path;
  try {
    temporary_.emplace(JoinPath(DirName(path_), ".pwb"), exists || options.mode ? 0600 : 0666);
  } catch (const Error& error) {
    throw Error::FromErrno(path, error.error_number());
  }
  const int fd = temporary_->fd().get();
  if (exists && !options.mode) options.mode = InheritOwner(fd, old);
  // EPERM: FAT and its like have no permissions to set.
  if (options.mode && fchmod(fd, *options.mode) != 0 && errno != EPERM)
    throw Error::FromErrno(path, errno);
  writer_.emplace(std::move(temporary_->fd()), path);
}

void AtomicFile::Finish() {
  if (finished_) return;
  writer_->Flush();
  if (durable_ && temporary_) SyncDescriptor(writer_->fd(), path_);
  writer_->Close();
  finished_ = true;
}

void AtomicFile::Commit() {
  Finish();
  if (!temporary_) return;
  temporary_->RenameTo(path_);
  if (durable_) SyncDirectoryOf(path_);
}

void ReplaceFile(const std::string& path, std::string_view contents, ReplaceOptions options) {
  AtomicFile file(path, options);
  file.out().Write(contents);
  file.Commit();
}

void SyncDescriptor(int fd, std::string_view name) {
  // EINVAL: this file system has nothing to sync.
  while (fsync(fd) != 0 && errno != EINVAL) {
    if (errno != EINTR) throw Error::FromErrno(name, errno);
  }
}

void SyncDirectoryOf(const std::string& path) {
  const std::string directory(DirName(path));
  // A folder may be writable without being readable, and then cannot be synced.
  if (const Fd fd = TryOpen(directory, O_RDONLY | O_DIRECTORY)) SyncDescriptor(fd.get(), directory);
}

}  // namespace pwb
