#include "core/os/signals.h"

#include <unistd.h>

#include <bitset>
#include <cerrno>

namespace pwb {

volatile sig_atomic_t noted_signals[NSIG];

namespace {

constinit std::bitset<NSIG> caught_signals;
RemoveOnSignal* armed_removals = nullptr;  // Newest first; changed only with signals blocked.

SignalHandler CurrentHandler(int signal) {
  struct sigaction action {};
  sigaction(signal, nullptr, &action);
  return action.sa_handler;
}

void CatchFatalSignals() {
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM, SIGXCPU, SIGXFSZ}) {
    if (!caught_signals[signal] && CurrentHandler(signal) == SIG_DFL)
      SetSignalHandler(signal, DieBySignal);
  }
}

}  // namespace

void SetSignalHandler(int signal, SignalHandler handler, OnSignal calls) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = calls == OnSignal::kRestartCalls ? SA_RESTART : 0;
  sigfillset(&action.sa_mask);
  caught_signals[signal] = handler != SIG_DFL && handler != SIG_IGN;
  sigaction(signal, &action, nullptr);
}

bool SignalIsIgnored(int signal) { return CurrentHandler(signal) == SIG_IGN; }

void KeepChildStatuses() {
  if (SignalIsIgnored(SIGCHLD)) SetSignalHandler(SIGCHLD, SIG_DFL);
}

// Writes no memory, which after vfork is the parent's.
void ResetCaughtSignals() {
  for (int number = 1; number < NSIG; ++number) {
    if (caught_signals[number]) std::signal(number, SIG_DFL);
  }
}

void NoteSignal(int signal) { noted_signals[signal] = 1; }

bool TakeSignal(int signal) {
  if (!SignalIsNoted(signal)) return false;
  noted_signals[signal] = 0;
  return true;
}

std::string_view SignalDescription(int signal) {
  switch (signal) {
    case SIGHUP: return "Hangup";
    case SIGINT: return "Interrupt";
    case SIGQUIT: return "Quit";
    case SIGILL: return "Illegal instruction";
    case SIGTRAP: return "Trace/breakpoint trap";
    case SIGABRT: return "Aborted";
    case SIGBUS: return "Bus error";
    case SIGFPE: return "Floating point exception";
    case SIGKILL: return "Killed";
    case SIGUSR1: return "User defined signal 1";
    case SIGSEGV: return "Segmentation fault";
    case SIGUSR2: return "User defined signal 2";
    case SIGPIPE: return "Broken pipe";
    case SIGALRM: return "Alarm clock";
    case SIGTERM: return "Terminated";
    case SIGCHLD: return "Child exited";
    case SIGCONT: return "Continued";
    case SIGSTOP: return "Stopped (signal)";
    case SIGTSTP: return "Stopped";
    case SIGTTIN: return "Stopped (tty input)";
    case SIGTTOU: return "Stopped (tty output)";
    case SIGURG: return "Urgent I/O condition";
    case SIGXCPU: return "CPU time limit exceeded";
    case SIGXFSZ: return "File size limit exceeded";
    case SIGVTALRM: return "Virtual timer expired";
    case SIGPROF: return "Profiling timer expired";
    case SIGWINCH: return "Window changed";
    case SIGIO: return "I/O possible";
    case SIGPWR: return "Power failure";
    case SIGSYS: return "Bad system call";
    default: return "";
  }
}

bool TrySendSignal(pid_t process, int signal) { return kill(process, signal) == 0; }

bool ProcessIsGone(pid_t process) { return !TrySendSignal(process, 0) && errno == ESRCH; }

void DieBySignal(int signal) {
  for (const RemoveOnSignal* entry = armed_removals; entry != nullptr; entry = entry->next_) {
    if (entry->owner_ == getpid()) unlink(entry->path_.c_str());
  }
  std::signal(signal, SIG_DFL);
  sigset_t just_this;
  sigemptyset(&just_this);
  sigaddset(&just_this, signal);
  sigprocmask(SIG_UNBLOCK, &just_this, nullptr);
  raise(signal);
  _exit(128 + signal);  // Process 1 of a container survives its own signals.
}

BlockSignals::BlockSignals() {
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, &previous_);
}

BlockSignals::~BlockSignals() { sigprocmask(SIG_SETMASK, &previous_, nullptr); }

void RemoveOnSignal::Arm(std::string path) {
  Disarm();
  const BlockSignals while_linking;
  CatchFatalSignals();
  path_ = std::move(path);
  owner_ = getpid();
  next_ = armed_removals;
  armed_removals = this;
}

void RemoveOnSignal::Disarm() {
  if (!armed()) return;
  const BlockSignals while_unlinking;
  RemoveOnSignal** link = &armed_removals;
  while (*link != this) link = &(*link)->next_;
  *link = next_;
  path_.clear();
}

}  // namespace pwb
