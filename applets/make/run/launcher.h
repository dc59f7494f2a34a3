// Starts the command that a line of a recipe, or $(shell), stands for.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/lang/expander.h"
#include "applets/make/lang/exports.h"
#include "applets/make/run/interrupts.h"
#include "core/cli/invocation.h"
#include "core/os/temporary.h"

namespace pwb::make {

inline constexpr int kCannotRun = 127 << 8;  // As a wait status.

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

  pid_t pid = 0;  // 0 if the command needed no process, as `:` does not.
  std::unique_ptr<Scratch> scratch;
};

class Launcher {
 public:
  // Call before changing directory.
  explicit Launcher(const Invocation& invocation);

  // Throws an Error with an error number if the command cannot be started.
  Child Start(std::string_view text, const Shell& shell, Environment& environment,
              std::vector<Redirection> redirections);
  // As Start, but sees the command through, and returns what it printed.
  Captured Capture(std::string_view text, const Shell& shell, Environment& environment,
                   std::vector<Redirection> redirections);
  // The value of $(MAKE).
  std::string MakeCommand() const;
  // Whether a make or gmake on PATH may not know a named pipe as the jobserver.
  bool MayMeetOlderMake() const;

 private:
  void FindPath(Command& command, const Environment& environment) const;
  static std::vector<std::string> ShellArguments(std::string_view text, const Shell& shell,
                                                 Child& child);
  std::vector<std::string_view> MissingApplets(std::string_view text,
                                               std::string_view search_path) const;
  std::optional<std::string> LinkApplets(std::string_view text, const Environment& environment,
                                         Child& child) const;

  const Invocation& invocation_;
  std::string own_path_;
  bool catching_signals_ = false;
};

}  // namespace pwb::make
