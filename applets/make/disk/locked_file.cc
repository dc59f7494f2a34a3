#include "applets/make/disk/locked_file.h"

#include <utility>

#include "core/base/error.h"
#include "core/os/atomic_file.h"
#include "core/os/fd.h"
#include "core/os/file_lock.h"
#include "core/os/overwrite.h"
#include "core/os/path.h"
#include "core/os/status.h"

namespace pwb::make {
namespace {

class RealLockedFile final : public LockedFile {
 public:
  RealLockedFile(Fd file, std::string path, uint64_t size)
      : file_(std::move(file)), path_(std::move(path)), size_(size) {}

  uint64_t size() const override { return size_; }
  std::string Read(uint64_t offset, size_t size) override {
    return ReadAt(file_.get(), offset, size, path_);
  }
  void Append(std::string_view bytes) override { AppendWhole(file_.get(), path_, bytes); }
  // The lock makes the name of the staging file ours alone, so no kill can leave two.
  void Replace(std::string_view bytes) override {
    ReplaceFile(path_, bytes, {.staging_path = FollowLinks(path_) + ".compacting"});
  }

 private:
  Fd file_;
  std::string path_;
  uint64_t size_;
};

}  // namespace

// While we wait for the lock, its holder may replace the file. Then we have locked the old one.
std::unique_ptr<LockedFile> LockRealFile(const std::string& path, LockedFile::Access access) {
  const bool creates = access == LockedFile::Access::kCreate;
  const int flags = access == LockedFile::Access::kRead ? O_RDONLY : O_RDWR | O_APPEND;
  for (;;) {
    Fd file = TryOpen(path, flags | O_NONBLOCK | (creates ? O_CREAT : 0));
    if (!file) {
      const Cause cause = Cause::Last();
      if (cause.is_missing() && !creates) return nullptr;
      throw Error::System(path, cause);
    }
    const bool is_locked = AwaitLock(file.get()) == Locking::kTaken;
    const FileStatus status = StatusOf(file.get(), path);
    if (!S_ISREG(status.st_mode)) throw Error(path + ": it is not a regular file");
    const std::optional<FileStatus> named = FindStatus(path);
    if (!is_locked || (named && AreOneFile(*named, status)))
      return std::make_unique<RealLockedFile>(std::move(file), path, status.st_size);
  }
}

}  // namespace pwb::make
