#pragma once

#include <chrono>
#include <string>

#include "core/os/fd.h"
#include "core/os/signals.h"

namespace pwb::sccs {

// The right to change an s-file and its p-file. As for every SCCS, that is the existence of the
// z-file, which holds the owner's process id. We add the host's name and keep an flock on the
// file: the kernel drops it however we die, which tells the next command that the lock is free.
class Lock {
 public:
  // Throws Fault::kLocked if a live or unknown owner keeps it for longer than `patience`.
  Lock(std::string z_file, std::chrono::milliseconds patience);
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;
  ~Lock();

 private:
  bool TryCreate();
  bool RemoveIfAbandoned() const;

  std::string path_;
  Fd fd_;
  RemoveOnSignal cleanup_;
};

}  // namespace pwb::sccs
