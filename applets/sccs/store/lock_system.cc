#include "applets/sccs/store/lock_system.h"

#include <utility>

#include "core/base/error.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/os/signals.h"

namespace pwb::sccs {
namespace {

class RealLockFile final : public LockFile {
 public:
  RealLockFile(Fd fd, std::string path) : fd_(std::move(fd)), path_(std::move(path)) {}

  Locking TryFlock() override { return TryLock(fd_.get()); }
  Locking AwaitFlock() override { return AwaitLock(fd_.get()); }
  std::string Read() override { return ReadAll(fd_.get(), path_); }
  std::optional<FileStatus> TryStatus() override { return pwb::TryStatus(fd_.get()); }
  bool TryWrite(std::string_view text) override { return TryWriteAll(fd_.get(), text); }
  void ArmRemoval() override { removal_.Arm(path_); }

 private:
  Fd fd_;
  std::string path_;
  RemoveOnSignal removal_;
};

}  // namespace

std::unique_ptr<LockFile> RealLockSystem::CreateNew(const std::string& path, mode_t mode) {
  Fd fd = TryOpen(path, O_WRONLY | O_CREAT | O_EXCL, mode);
  if (fd) return std::make_unique<RealLockFile>(std::move(fd), path);
  if (Cause::Last() != Cause::Taken()) throw Error::System(path, Cause::Last());
  return nullptr;
}

std::unique_ptr<LockFile> RealLockSystem::OpenExisting(const std::string& path) {
  Fd fd = TryOpen(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
  if (!fd) return nullptr;
  return std::make_unique<RealLockFile>(std::move(fd), path);
}

bool RealLockSystem::TryRemove(const std::string& path) { return TryRemoveFile(path); }

pid_t RealLockSystem::OwnProcess() { return OwnProcessId(); }

std::string RealLockSystem::HostName() { return FindSystemNames().host; }

bool RealLockSystem::IsGone(pid_t process) { return ProcessIsGone(process); }

}  // namespace pwb::sccs
