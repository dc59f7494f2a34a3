// Lets ^C stop a long calculation rather than the program.
#pragma once

#include "core/base/error.h"
#include "core/os/signals.h"

namespace pwb {

// From now on SIGINT only makes the next CheckInterrupt throw.
inline void CatchInterrupts() {
  if (!SignalIsIgnored(SIGINT)) SetSignalHandler(SIGINT, NoteSignal);
}

[[noreturn, gnu::cold, gnu::noinline]] inline void ThrowInterrupted() {
  TakeSignal(SIGINT);
  throw Error(ErrorKind::kInterrupted, "interrupted");
}

inline void CheckInterrupt() {
  if (SignalIsNoted(SIGINT)) ThrowInterrupted();
}

}  // namespace pwb
