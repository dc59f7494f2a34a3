#include "applets/make/run/interrupts.h"

#include <array>

#include "core/base/error.h"
#include "core/os/await.h"
#include "core/os/fd.h"
#include "core/os/signals.h"

namespace pwb::make {
namespace {

volatile sig_atomic_t deferrals = 0;
volatile sig_atomic_t pending_interrupt = 0;

void OnFatalSignal(int signal) {
  if (deferrals == 0 && pending_interrupt == 0) DieBySignal(signal);
  if (pending_interrupt == 0) pending_interrupt = signal;
}

}  // namespace

void CatchSignals() {
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM}) {
    if (!SignalIsIgnored(signal)) SetSignalHandler(signal, OnFatalSignal);
  }
  SetSignalHandler(SIGCHLD, NoteSignal);
}

DeferInterrupts::DeferInterrupts() { deferrals = deferrals + 1; }

DeferInterrupts::~DeferInterrupts() { deferrals = deferrals - 1; }

int PendingInterrupt() { return pending_interrupt; }

void ThrowIfInterrupted() {
  if (pending_interrupt != 0) throw Error(ErrorKind::kInterrupted, "interrupted");
}

// Signals are held back from the checks until the wait has begun, so that none is missed.
std::optional<EndedChild> AwaitChildOrInput(int fd) {
  const BlockSignals blocked;
  sigset_t while_waiting = blocked.previous();
  sigdelset(&while_waiting, SIGCHLD);
  for (;;) {
    ThrowIfInterrupted();
    if (const std::optional<EndedChild> child = PollChildren()) return child;
    if (AwaitInput(fd, {.signal_mask = &while_waiting}) == Awaited::kReady) return std::nullopt;
  }
}

std::string ReadUntilInterrupted(int fd) {
  const BlockSignals blocked;
  const sigset_t while_waiting = blocked.previous();
  std::string bytes;
  std::array<char, 16384> buffer;
  while (pending_interrupt == 0) {
    if (AwaitInput(fd, {.signal_mask = &while_waiting}) == Awaited::kInterrupted) continue;
    const size_t size = ReadSome(fd, buffer, "pipe");
    if (size == 0) break;
    bytes.append(buffer.data(), size);
  }
  return bytes;
}

}  // namespace pwb::make
