// A fatal signal ends make at once, unless there is something to put in order first.
#pragma once

#include <optional>
#include <string>

#include "core/os/spawn.h"

namespace pwb::make {

// Call before starting the first child.
void CatchSignals();

// While one of these lives, a fatal signal is only noted.
class DeferInterrupts {
 public:
  DeferInterrupts();
  DeferInterrupts(const DeferInterrupts&) = delete;
  DeferInterrupts& operator=(const DeferInterrupts&) = delete;
  ~DeferInterrupts();
};

// The signal that was noted, or 0. The one who catches an Error looks here first.
int PendingInterrupt();
void ThrowIfInterrupted();

// Waits for a child to end, or else for `fd`, which may be -1, to have input. Throws on interrupt.
std::optional<EndedChild> AwaitChildOrInput(int fd);
// Reads a pipe to its end, or until an interrupt is pending.
std::string ReadUntilInterrupted(int fd);

}  // namespace pwb::make
