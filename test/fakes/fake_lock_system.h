// A disk and some processes for the lock of sccs, all in memory. Each command of a test has a
// FakeLockSystem of its own, and they share one FakeLockDisk.
#pragma once

#include <cerrno>
#include <functional>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <utility>

#include "applets/sccs/store/lock_system.h"
#include "core/base/check.h"
#include "core/base/error.h"

namespace pwb::sccs {

struct FakeLockDisk {
  // It outlives its name while somebody has it open.
  struct File {
    mode_t mode;
    std::string contents{};
    bool has_name = true;
    const LockFile* flock_holder = nullptr;
    bool is_removed_on_signal = false;
  };

  void Put(const std::string& path, mode_t mode, std::string contents) {
    files[path] = std::make_shared<File>(File{mode, std::move(contents)});
  }

  std::map<std::string, std::shared_ptr<File>> files;
  std::set<pid_t> live_processes;
  bool has_flock = true;
  Cause creation_failure;
  Cause write_failure;
};

class FakeLockSystem final : public LockSystem {
 public:
  enum class Call { kCreate, kOpen, kFlock, kRead, kWrite, kArm, kRemove, kClose };

  FakeLockSystem(FakeLockDisk& disk, pid_t process, std::string host = "here")
      : disk_(disk), process_(process), host_(std::move(host)) {
    disk.live_processes.insert(process);
  }

  // `action` runs once, just before the next such call.
  void Before(Call call, std::function<void()> action) { actions_[call] = std::move(action); }

  std::unique_ptr<LockFile> CreateNew(const std::string& path, mode_t mode) override {
    Announce(Call::kCreate);
    if (disk_.creation_failure) throw Error::System(path, disk_.creation_failure);
    if (disk_.files.contains(path)) return nullptr;
    disk_.Put(path, S_IFREG | mode, "");
    return std::make_unique<OpenFile>(*this, disk_.files[path]);
  }

  std::unique_ptr<LockFile> OpenExisting(const std::string& path) override {
    Announce(Call::kOpen);
    if (!disk_.files.contains(path)) return nullptr;
    return std::make_unique<OpenFile>(*this, disk_.files[path]);
  }

  bool TryRemove(const std::string& path) override {
    Announce(Call::kRemove);
    if (!disk_.files.contains(path)) return false;
    disk_.files[path]->has_name = false;
    disk_.files.erase(path);
    return true;
  }

  pid_t OwnProcess() override { return process_; }
  std::string HostName() override { return host_; }
  bool IsGone(pid_t process) override { return !disk_.live_processes.contains(process); }

 private:
  class OpenFile final : public LockFile {
   public:
    OpenFile(FakeLockSystem& system, std::shared_ptr<FakeLockDisk::File> file)
        : system_(system), file_(std::move(file)) {}
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile() override {
      system_.Announce(Call::kClose);
      if (file_->flock_holder == this) file_->flock_holder = nullptr;
    }

    Locking TryFlock() override {
      system_.Announce(Call::kFlock);
      if (!system_.disk_.has_flock) return Locking::kUnsupported;
      if (file_->flock_holder != nullptr) return Locking::kBusy;
      file_->flock_holder = this;
      return Locking::kTaken;
    }

    Locking AwaitFlock() override {
      const Locking locking = TryFlock();
      if (locking == Locking::kBusy) Unreachable();  // With one thread, the wait would never end.
      return locking;
    }

    std::string Read() override {
      system_.Announce(Call::kRead);
      return file_->contents;
    }

    std::optional<FileStatus> TryStatus() override {
      FileStatus status{};
      status.st_mode = file_->mode;
      status.st_nlink = file_->has_name ? 1 : 0;
      return status;
    }

    bool TryWrite(std::string_view text) override {
      system_.Announce(Call::kWrite);
      if (const Cause failure = system_.disk_.write_failure) {
        errno = failure.number();
        return false;
      }
      file_->contents += text;
      return true;
    }

    void ArmRemoval() override {
      system_.Announce(Call::kArm);
      file_->is_removed_on_signal = true;
    }

   private:
    FakeLockSystem& system_;
    std::shared_ptr<FakeLockDisk::File> file_;
  };

  void Announce(Call call) {
    if (const auto action = actions_.extract(call)) action.mapped()();
  }

  FakeLockDisk& disk_;
  pid_t process_;
  std::string host_;
  std::map<Call, std::function<void()>> actions_;
};

}  // namespace pwb::sccs
