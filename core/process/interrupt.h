// Lets ^C stop a long calculation rather than the program.
#pragma once

#include "core/base/error.h"
#include "core/process/signals.h"

namespace pwb {

class Interrupted : public Error {
 public:
  Interrupted() : Error("interrupted") {}
};

// From now on SIGINT only makes the next CheckInterrupt throw.
inline void CatchInterrupts() {
  if (!SignalIsIgnored(SIGINT)) SetSignalHandler(SIGINT, NoteSignal);
}

[[noreturn, gnu::cold, gnu::noinline]] inline void ThrowInterrupted() {
  TakeSignal(SIGINT);
  throw Interrupted();
}

inline void CheckInterrupt() {
  if (SignalIsNoted(SIGINT)) ThrowInterrupted();
}

}  // namespace pwb
