#include "applets/learn/events.h"

#include <chrono>

#include "core/base/error.h"
#include "core/os/signals.h"

namespace pwb::learn {
namespace {

constexpr int kFatalSignals[] = {SIGTERM, SIGPIPE, SIGALRM, SIGXCPU, SIGHUP};  // SIGHUP is last.

// Each counts as a hang-up too, which is what the line editor stops for.
void NoteFatalSignal(int signal) {
  NoteSignal(signal);
  NoteSignal(SIGHUP);
}

}  // namespace

DeferredSignals::DeferredSignals() {
  for (const int signal : kFatalSignals) {
    if (!SignalIsIgnored(signal)) SetSignalHandler(signal, NoteFatalSignal);
  }
  // The first two are meant for the student's command. With the third caught, the write fails.
  for (const int signal : {SIGINT, SIGQUIT, SIGXFSZ}) {
    if (!SignalIsIgnored(signal)) SetSignalHandler(signal, NoteSignal);
  }
  SetSignalHandler(SIGCHLD, NoteSignal);
}

DeferredSignals::~DeferredSignals() {
  for (const int signal : kFatalSignals) {
    if (SignalIsNoted(signal)) DieBySignal(signal);
  }
}

void ThrowIfEnded() {
  if (SignalIsNoted(SIGHUP)) throw Error(ErrorKind::kInterrupted, "ended by a signal");
}

// Signals are let in only during the wait, so none is missed.
void AwaitEvent(std::span<Watch> watches, WaitFor how_long) {
  const BlockSignals blocked;
  ThrowIfEnded();
  if (TakeSignal(SIGCHLD)) return;
  sigset_t mask = blocked.previous();
  sigdelset(&mask, SIGCHLD);
  Patience patience{.signal_mask = &mask};
  if (how_long == WaitFor::kMoment) patience.timeout = std::chrono::milliseconds(1);
  Await(watches, patience);
}

}  // namespace pwb::learn
