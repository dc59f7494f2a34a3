// What the lock needs of the system. Its races lie between these calls, so its tests supply their
// own, and let a rival act between any two.
#pragma once

#include <sys/types.h>

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/os/file_lock.h"
#include "core/os/status.h"

namespace pwb::sccs {

// An open z-file. Its flock and its removal on a signal both end with it.
class LockFile {
 public:
  virtual ~LockFile() = default;

  virtual Locking TryFlock() = 0;
  virtual Locking AwaitFlock() = 0;
  virtual std::string Read() = 0;
  // These two fail with a Cause.
  virtual std::optional<FileStatus> TryStatus() = 0;
  virtual bool TryWrite(std::string_view text) = 0;
  // Has its name removed if a signal ends the process.
  virtual void ArmRemoval() = 0;
};

class LockSystem {
 public:
  virtual ~LockSystem() = default;

  // Null if the name is taken. Any other failure throws.
  virtual std::unique_ptr<LockFile> CreateNew(const std::string& path, mode_t mode) = 0;
  // Null after any failure. It follows no link, and does not wait for a named pipe.
  virtual std::unique_ptr<LockFile> OpenExisting(const std::string& path) = 0;
  virtual bool TryRemove(const std::string& path) = 0;

  virtual pid_t OwnProcess() = 0;
  virtual std::string HostName() = 0;
  // True only if it is certain.
  virtual bool IsGone(pid_t process) = 0;
};

class RealLockSystem final : public LockSystem {
 public:
  std::unique_ptr<LockFile> CreateNew(const std::string& path, mode_t mode) override;
  std::unique_ptr<LockFile> OpenExisting(const std::string& path) override;
  bool TryRemove(const std::string& path) override;
  pid_t OwnProcess() override;
  std::string HostName() override;
  bool IsGone(pid_t process) override;
};

}  // namespace pwb::sccs
