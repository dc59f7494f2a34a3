#pragma once

#include <chrono>
#include <memory>
#include <string>
#include <string_view>

#include "applets/sccs/store/lock_system.h"
#include "core/os/clock.h"

namespace pwb::sccs {

// The right to change an s-file and its p-file. As for every SCCS, that is the existence of the
// z-file, which holds the owner's process id. We add the host's name and keep an flock on the
// file: the kernel drops it however we die, which tells the next command that the lock is free.
class Lock {
 public:
  // Throws Fault::kLocked if a live or unknown owner keeps it for longer than `patience`.
  Lock(LockSystem& system, Clock& clock, std::string z_file, std::chrono::milliseconds patience);
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;
  ~Lock();

 private:
  bool TryCreate();
  bool RemoveIfAbandoned() const;
  bool OwnerIsGone(std::string_view contents, bool flock_was_free) const;

  LockSystem& system_;
  std::string path_;
  std::unique_ptr<LockFile> file_;
};

}  // namespace pwb::sccs
