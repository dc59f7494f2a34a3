// Signal handling. The state that handlers need is the program's only mutable global state.
#pragma once

#include <csignal>
#include <string>
#include <string_view>

namespace pwb {

using SignalHandler = void (*)(int);

// Whether a blocking call that the signal interrupts goes on, or fails with EINTR.
enum class OnSignal { kRestartCalls, kInterruptCalls };

// Installs a handler, which may be SIG_DFL or SIG_IGN. Use this rather than sigaction, so that
// Spawn knows which handlers a child must not run.
void SetSignalHandler(int signal, SignalHandler handler, OnSignal calls = OnSignal::kRestartCalls);
// A signal that the parent ignored (nohup, a background job) should usually stay ignored.
bool SignalIsIgnored(int signal);
// Our parent may have left SIGCHLD ignored, and the kernel would then discard a child's status.
void KeepChildStatuses();
// For a child between fork and exec: gives every caught signal its default action.
void ResetCaughtSignals();

// A handler that only notes the signal, for a main loop to find with TakeSignal.
void NoteSignal(int signal);
extern volatile sig_atomic_t noted_signals[NSIG];
inline bool SignalIsNoted(int signal) { return noted_signals[signal] != 0; }
bool TakeSignal(int signal);

// As in "Segmentation fault", in glibc's words on every system. Empty for a real-time signal.
std::string_view SignalDescription(int signal);

// False, with a Cause, if it could not be sent. A negative `process` is a group, as for kill.
bool TrySendSignal(pid_t process, int signal);
// True only if the system says that there is none; one that we may not signal exists.
bool ProcessIsGone(pid_t process);

// Removes the files of every armed RemoveOnSignal, and ends the process by `signal`.
[[noreturn]] void DieBySignal(int signal);

// Holds back all signals for a scope.
class BlockSignals {
 public:
  BlockSignals();
  BlockSignals(const BlockSignals&) = delete;
  BlockSignals& operator=(const BlockSignals&) = delete;
  ~BlockSignals();

  const sigset_t& previous() const { return previous_; }

 private:
  sigset_t previous_;
};

// While armed, removes a file if a signal ends the process. Signals that the applet catches or
// ignores are left to it.
class RemoveOnSignal {
 public:
  RemoveOnSignal() = default;
  RemoveOnSignal(const RemoveOnSignal&) = delete;
  RemoveOnSignal& operator=(const RemoveOnSignal&) = delete;
  ~RemoveOnSignal() { Disarm(); }

  void Arm(std::string path);
  void Disarm();
  bool armed() const { return !path_.empty(); }

 private:
  friend void DieBySignal(int signal);

  std::string path_;
  pid_t owner_ = 0;  // A forked child must not remove its parent's files.
  RemoveOnSignal* next_ = nullptr;
};

}  // namespace pwb
