#include "core/os/spawn.h"

#include <sys/auxv.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/child.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/os/retry.h"
#include "core/os/signals.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

bool Redirect(Redirection redirection) {
  if (redirection.source == Redirection::kClosed)
    return close(redirection.target) == 0 || errno == EBADF;
  return TryRedirect(redirection.target, redirection.source);
}

// The first terminal that the leader of a session opens becomes its own.
bool AdoptTerminal(const std::string& path) {
  setsid();
  const int fd = Retry([&] { return open(path.c_str(), O_RDWR | O_CLOEXEC); });
  return fd >= 0 && Redirect({kStandardInput, fd}) && Redirect({kStandardOutput, fd});
}

// Runs in the vfork child, so it must not allocate. `argv` has a spare slot before its first, for
// the shell. Returns the reason for failing.
int BecomeCommand(const Command& command, char** argv, const sigset_t& mask) {
  ResetCaughtSignals();
  for (const int number : command.default_signals) std::signal(number, SIG_DFL);
  if (command.process_group) setpgid(0, *command.process_group);
  if (!command.terminal.empty() && !AdoptTerminal(command.terminal)) return errno;
  for (const Redirection redirection : command.redirections) {
    if (!Redirect(redirection)) return errno;
  }
  if (!command.directory.empty() && !TryChangeDirectory(command.directory)) return errno;
  sigprocmask(SIG_SETMASK, command.signal_mask ? &*command.signal_mask : &mask, nullptr);

  char* const* const environment = command.environment != nullptr ? command.environment : environ;
  execve(command.path.c_str(), argv, environment);
  if (errno != ENOEXEC) return errno;
  argv[-1] = const_cast<char*>(kShellPath);
  argv[0] = const_cast<char*>(command.path.c_str());
  execve(kShellPath, argv - 1, environment);
  return ENOEXEC;
}

}  // namespace

int WaitStatus::signal() const { return WIFSIGNALED(raw_) ? WTERMSIG(raw_) : 0; }

int WaitStatus::exit_code() const { return WEXITSTATUS(raw_); }

bool WaitStatus::dumped_core() const { return WCOREDUMP(raw_) != 0; }

int WaitStatus::shell_code() const { return signal() != 0 ? 128 + signal() : exit_code(); }

Command ShellCommand(std::string_view script) {
  // The blank keeps a leading sign from being read as an option; not every shell takes `--`.
  const bool looks_like_option = script.starts_with('-') || script.starts_with('+');
  return {kShellPath, {"sh", "-c", std::string(looks_like_option ? " " : "").append(script)}};
}

pid_t Spawn(const Command& command) {
  std::vector<char*> argv(command.argv.size() + 2);
  for (size_t i = 0; i < command.argv.size(); ++i)
    argv[i + 1] = const_cast<char*>(command.argv[i].c_str());
  const StartedChild child = StartChild(
      [&](const sigset_t& mask) { return BecomeCommand(command, argv.data() + 1, mask); });
  if (child.failure != 0) throw Error::System(command.path, Cause(child.failure));
  return child.pid;
}

std::optional<WaitStatus> TryWait(pid_t child) {
  int status = 0;
  if (Retry([&] { return waitpid(child, &status, 0); }) < 0) return std::nullopt;
  return WaitStatus(status);
}

WaitStatus Wait(pid_t child) {
  const std::optional<WaitStatus> status = TryWait(child);
  if (!status) throw Error::System("wait", Cause::Last());
  return *status;
}

std::optional<WaitStatus> PollChild(pid_t child) {
  int status = 0;
  if (Retry([&] { return waitpid(child, &status, WNOHANG); }) != child) return std::nullopt;
  return WaitStatus(status);
}

std::optional<EndedChild> PollChildren() {
  int status = 0;
  const pid_t pid = Retry([&] { return waitpid(-1, &status, WNOHANG); });
  if (pid < 0) throw Error::System("wait", Cause::Last());
  if (pid == 0) return std::nullopt;
  return EndedChild{pid, WaitStatus(status)};
}

WaitStatus Run(const Command& command) { return Wait(Spawn(command)); }

PipedChild SpawnReadingFrom(Command command) {
  Pipe pipe = MakePipe();
  command.redirections.insert(command.redirections.begin(),
                              {kStandardOutput, pipe.write_end.get()});
  return {Spawn(command), std::move(pipe.read_end)};
}

PipedChild SpawnWritingTo(Command command) {
  Pipe pipe = MakePipe();
  command.redirections.insert(command.redirections.begin(), {kStandardInput, pipe.read_end.get()});
  return {Spawn(command), std::move(pipe.write_end)};
}

PipedChild SpawnOnTerminal(Command command) {
  PseudoTerminal terminal = OpenPseudoTerminal();
  command.terminal = std::move(terminal.path);
  return {Spawn(command), std::move(terminal.our_side)};
}

Captured RunCapturingOutput(Command command) {
  const PipedChild child = SpawnReadingFrom(std::move(command));
  std::string output = ReadAll(child.pipe.get(), "pipe");
  return {std::move(output), Wait(child.pid)};
}

// As for a shell, a folder on the path whose server has gone must not stop every command.
bool IsExecutableFile(const std::string& path) {
  const std::optional<FileStatus> status = TryStatus(path.c_str());
  if (!status && errno == EIO) throw Error::System(path, Cause::Last());
  return status && S_ISREG(status->st_mode) && MayAccess(path, X_OK);
}

std::optional<std::string> FindProgram(std::string_view name, std::string_view search_path) {
  if (name.find('/') != std::string_view::npos) return std::string(name);
  for (const std::string_view directory : Split(search_path, ':')) {
    std::string path = JoinPath(directory.empty() ? "." : directory, name);
    if (IsExecutableFile(path)) return path;
  }
  return std::nullopt;
}

std::optional<std::string> FindProgram(std::string_view name) {
  const char* const path = std::getenv("PATH");
  return FindProgram(name, path != nullptr ? path : "/bin:/usr/bin");
}

std::optional<std::string> OwnFile() {
  const std::string entry = "/proc/self/exe";
  if (Exists(entry)) return RealPath(entry);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how the kernel hands it over.
  const auto* const started_as = reinterpret_cast<const char*>(getauxval(AT_EXECFN));
  return started_as != nullptr ? RealPath(started_as) : std::nullopt;
}

std::string OwnExecutable() {
  if (std::optional<std::string> path = OwnFile()) return *std::move(path);
  std::string entry = Concat("/proc/", getpid(), "/exe");
  if (!Exists(entry)) throw Error("cannot find the pwb binary: its file is gone, and so is /proc");
  return entry;
}

}  // namespace pwb
