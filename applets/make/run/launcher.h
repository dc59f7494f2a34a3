// The seam between make and other processes.
#pragma once

#include <sys/types.h>

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/lang/expander.h"
#include "applets/make/lang/exports.h"
#include "applets/make/run/interrupts.h"
#include "core/os/spawn.h"
#include "core/os/temporary.h"

namespace pwb::make {

inline constexpr int kCannotRun = 127 << 8;  // As a wait status.
inline constexpr int kNoDescriptor = -1;

// SHELL and .SHELLFLAGS, as the expander's current target has them.
struct Shell {
  std::string program;
  std::string flags;
  bool flags_are_default;

  static Shell Current(Expander& expander);
  bool IsBourneLike() const;
};

// A running command, and the files that must outlast it.
struct Child {
  struct Scratch {
    DeferInterrupts until_removed;
    std::optional<TemporaryFile> script;
    std::optional<TemporaryDirectory> applet_links;
  };

  bool is_running() const { return pid != 0; }

  pid_t pid = 0;  // 0 if the command needed no process, as `:` does not.
  std::unique_ptr<Scratch> scratch{};
};

class Launcher {
 public:
  virtual ~Launcher() = default;

  // Throws an Error with a cause if the command cannot be started.
  virtual Child Start(std::string_view text, const Shell& shell, Environment& environment,
                      std::vector<Redirection> redirections) = 0;
  // As Start, but sees the command through, and returns what it printed.
  virtual Captured Capture(std::string_view text, const Shell& shell, Environment& environment,
                           std::vector<Redirection> redirections) = 0;

  // The next two need a child to be running. This one does not wait.
  virtual std::optional<EndedChild> PollAny() = 0;
  // Waits for a child to end; or else for `fd`, which may be kNoDescriptor, to have input. Throws
  // if make is interrupted.
  virtual std::optional<EndedChild> AwaitAny(int fd) = 0;

  // Lets a child know of the interrupt that is pending, if there is one.
  virtual void PassOnInterrupt(const Child& child) = 0;
  // Waits for one child, interrupt or not. One that needed no process has succeeded.
  virtual WaitStatus AwaitEnd(const Child& child) = 0;

  // The machine's load average, for -l.
  virtual std::optional<double> Load() = 0;
};

}  // namespace pwb::make
