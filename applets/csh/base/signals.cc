#include "applets/csh/base/signals.h"

#include "applets/csh/base/failure.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

struct KnownSignal {
  int number;
  const char* name;
  const char* description;
};

constexpr KnownSignal kKnownSignals[] = {
    {SIGHUP, "HUP", "Hangup"},
    {SIGINT, "INT", "Interrupt"},
    {SIGQUIT, "QUIT", "Quit"},
    {SIGILL, "ILL", "Illegal instruction"},
    {SIGTRAP, "TRAP", "Trace/BPT trap"},
    {SIGABRT, "ABRT", "Abort"},
    {SIGBUS, "BUS", "Bus error"},
    {SIGFPE, "FPE", "Floating exception"},
    {SIGKILL, "KILL", "Killed"},
    {SIGUSR1, "USR1", "User signal 1"},
    {SIGSEGV, "SEGV", "Segmentation fault"},
    {SIGUSR2, "USR2", "User signal 2"},
    {SIGPIPE, "PIPE", "Broken pipe"},
    {SIGALRM, "ALRM", "Alarm clock"},
    {SIGTERM, "TERM", "Terminated"},
    {SIGSTKFLT, "STKFLT", "Stack limit exceeded"},
    {SIGCHLD, "CHLD", "Child exited"},
    {SIGCONT, "CONT", "Continued"},
    {SIGSTOP, "STOP", "Suspended (signal)"},
    {SIGTSTP, "TSTP", "Suspended"},
    {SIGTTIN, "TTIN", "Suspended (tty input)"},
    {SIGTTOU, "TTOU", "Suspended (tty output)"},
    {SIGURG, "URG", "Urgent condition on IO channel"},
    {SIGXCPU, "XCPU", "Cputime limit exceeded"},
    {SIGXFSZ, "XFSZ", "Filesize limit exceeded"},
    {SIGVTALRM, "VTALRM", "Virtual time alarm"},
    {SIGPROF, "PROF", "Profiling time alarm"},
    {SIGWINCH, "WINCH", "Window size changed"},
    {SIGPOLL, "POLL", "Pollable event occurred"},
    {SIGPWR, "PWR", "Power failure"},
    {SIGSYS, "SYS", "Bad system call"},
};

}  // namespace

void ObeySignal() {
  if (TakeSignal(SIGHUP)) throw ExitShell{StatusAfterSignal(SIGHUP)};
  TakeSignal(SIGINT);
  throw Interrupt{};
}

void CatchSignal(int signal) { SetSignalHandler(signal, NoteSignal, OnSignal::kInterruptCalls); }

std::optional<int> FindSignal(std::string_view name) {
  if (const std::optional<int64_t> number = ParseInteger(name))
    return *number >= 0 && *number < NSIG ? std::optional<int>(*number) : std::nullopt;
  ConsumePrefix(name, "SIG");
  for (const KnownSignal& signal : kKnownSignals) {
    if (name == signal.name) return signal.number;
  }
  return std::nullopt;
}

std::string ListSignals() {
  std::string names;
  for (const KnownSignal& signal : kKnownSignals) Append(names, signal.name, ' ');
  names.back() = '\n';
  return names;
}

std::string DescribeSignal(int signal) {
  for (const KnownSignal& known : kKnownSignals) {
    if (known.number == signal) return known.description;
  }
  return Concat("Signal ", signal);
}

}  // namespace pwb::csh
