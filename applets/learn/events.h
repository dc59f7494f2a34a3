// Signals and waiting. A signal that would end learn is only noted; the next wait then throws, so
// that destructors stop the running command and remove the work folder.
#pragma once

#include <span>

#include "core/os/await.h"

namespace pwb::learn {

// Catches signals while it lasts. If a fatal one came, its destructor ends the process by it.
class DeferredSignals {
 public:
  DeferredSignals();
  DeferredSignals(const DeferredSignals&) = delete;
  DeferredSignals& operator=(const DeferredSignals&) = delete;
  ~DeferredSignals();
};

void ThrowIfEnded();

enum class WaitFor { kEver, kMoment };

// Waits until a descriptor is ready, a child ends or a signal comes, and may return for no reason.
// Negative descriptors are passed over.
void AwaitEvent(std::span<Watch> watches, WaitFor how_long = WaitFor::kEver);

}  // namespace pwb::learn
