// Running other programs.
#pragma once

#include <sys/types.h>

#include <csignal>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/os/fd.h"

namespace pwb {

inline constexpr const char* kShellPath = "/bin/sh";

// The child's descriptor `target` becomes a copy of `source`. Redirections apply in order.
struct Redirection {
  static constexpr int kClosed = -1;  // As `source`.
  int target;
  int source;
};

struct Command {
  std::string path;  // Not searched for: see FindProgram.
  std::vector<std::string> argv;
  char* const* environment = nullptr;  // Ends with a null; by default our own.
  std::vector<Redirection> redirections{};
  std::string directory{};                // Where it starts; by default here.
  std::optional<pid_t> process_group{};   // 0 starts a new one.
  std::vector<int> default_signals{};     // Ignored by us, but not to be by the child.
  std::optional<sigset_t> signal_mask{};  // By default our own.
  // The path of a terminal. The child then leads a session, with that as its input and output.
  std::string terminal{};
};

// How a child ended, or stopped.
class WaitStatus {
 public:
  explicit WaitStatus(int raw) : raw_(raw) {}

  bool ok() const { return raw_ == 0; }
  int signal() const;        // The signal that killed it, or 0.
  int exit_code() const;     // Meaningful where signal() is 0.
  bool dumped_core() const;  // Meaningful where signal() is not.
  int shell_code() const;    // The exit code, or 128 plus the signal.
  int raw() const { return raw_; }

 private:
  int raw_;
};

// `/bin/sh -c script`.
Command ShellCommand(std::string_view script);

// Starts a command. An executable file with no `#!` is run by the shell. Throws an Error that
// names the program and has a cause() if it cannot be started.
pid_t Spawn(const Command& command);
WaitStatus Wait(pid_t child);
// Where nothing could be reported, as in a destructor. None if there is no such child.
std::optional<WaitStatus> TryWait(pid_t child);
// Does not wait: none while the child runs, or if there is no such child.
std::optional<WaitStatus> PollChild(pid_t child);

struct EndedChild {
  pid_t pid;
  WaitStatus status;
};
// Does not wait: none while all the children run. Throws if there are none.
std::optional<EndedChild> PollChildren();

WaitStatus Run(const Command& command);

// A running command, and our end of a pipe to its standard input or from its standard output.
struct PipedChild {
  pid_t pid;
  Fd pipe;
};
PipedChild SpawnReadingFrom(Command command);
PipedChild SpawnWritingTo(Command command);
// Its `pipe` is our side of a new terminal, for both directions. See PseudoTerminal.
PipedChild SpawnOnTerminal(Command command);

struct Captured {
  std::string output;
  WaitStatus status;
};
Captured RunCapturingOutput(Command command);

bool IsExecutableFile(const std::string& path);
// The first executable regular file called `name` in the colon-separated `search_path`, which is
// by default $PATH. A name with a slash is returned as it is.
std::optional<std::string> FindProgram(std::string_view name, std::string_view search_path);
std::optional<std::string> FindProgram(std::string_view name);

// The absolute path of this binary's file, with or without /proc. None if the file has been
// deleted, or the binary runs from memory. Call it before changing directory.
std::optional<std::string> OwnFile();
// A path that runs this binary: its file, or else its entry in /proc, which lasts as long as this
// process does.
std::string OwnExecutable();

}  // namespace pwb
