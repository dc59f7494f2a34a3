// Waiting for descriptors, for a time, or for a signal.
#pragma once

#include <chrono>
#include <csignal>
#include <optional>
#include <span>

namespace pwb {

enum class Awaited { kReady, kTimedOut, kInterrupted };

struct Patience {
  std::optional<std::chrono::milliseconds> timeout{};  // By default there is none.
  // The signal mask for the length of the wait. A caller that blocks signals, looks at what their
  // handlers have noted, and then waits with the old mask, cannot miss one in between.
  const sigset_t* signal_mask = nullptr;
};

struct Watch {
  enum class For : bool { kInput, kOutput };

  int fd;  // A negative one is never ready.
  For direction = For::kInput;
  bool is_ready = false;  // The call would not wait. It may still find the end, or fail.
};

Awaited Await(std::span<Watch> watches, Patience patience = {});
Awaited AwaitInput(int fd, Patience patience = {});

}  // namespace pwb
