// What expansion needs of the shell.
#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>

#include "applets/csh/base/settings.h"
#include "applets/csh/expand/workspace.h"
#include "applets/csh/state/state.h"
#include "applets/csh/state/streams.h"
#include "core/base/error.h"
#include "core/os/identity.h"

namespace pwb::csh {

// Words can run commands and ask about them. Running them is a later stage, which supplies this.
class Runner {
 public:
  virtual ~Runner() = default;

  // For backquotes: the output of `commands`, without its last newline.
  virtual std::string CaptureOutput(std::string_view commands) = 0;
  // For `{ commands }`.
  virtual bool Succeeds(std::string_view commands) = 0;
  // For `-X`: whether there is a builtin or a program of that name.
  virtual bool IsCommand(std::string_view name) const = 0;
  // For `$!` and `$child`.
  virtual pid_t LastBackgroundPid() const = 0;
  virtual bool HasRunningJob() const = 0;
  // Writes a diagnostic at the line that is being run.
  virtual void Report(const Error& error) = 0;
};

struct Context {
  const Settings& settings;
  State& state;
  Io& io;  // For `$<`, and to be flushed before files are looked at.
  Runner& runner;

  Workspace workspace{};             // Holds the results.
  pid_t shell_pid = OwnProcessId();  // `$$`, which a subshell inherits.
};

}  // namespace pwb::csh
