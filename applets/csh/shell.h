// The state of one shell, which every stage after parsing works on.
//
//   text -> Script (syntax/) -> Node -> Fields (expand/) -> builtin or Job (run/, builtins/)
#pragma once

#include <sys/types.h>

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/expand/field.h"
#include "applets/csh/options.h"
#include "applets/csh/run/jobs.h"
#include "applets/csh/run/streams.h"
#include "applets/csh/state/definitions.h"
#include "applets/csh/state/history.h"
#include "applets/csh/state/variables.h"
#include "applets/csh/syntax/script.h"

namespace pwb::csh {

// A `while` or `foreach` that is under way.
struct Loop {
  Cursor header;
  Cursor body;
  std::optional<Cursor> after_end{};
  Variable* variable = nullptr;  // Null for `while`.
  std::vector<std::string> items{};
  size_t next_item = 0;
};

// One input being run: the main one, a sourced file, or the text of `eval` or of backquotes.
struct Frame {
  enum class Kind { kMain, kSourced, kText };

  Script& script;
  Kind kind;
  Frame* outer;
  Cursor current{};
  Cursor next{};
  std::vector<Loop> loops{};
  // `exit` and a builtin's error end the input, but only once the line has finished.
  std::optional<int> exit_status{};
  bool line_failed = false;
  std::string interrupt_label{};  // From `onintr`.
};

// The variables that are tested for every command.
struct Switches {
  explicit Switches(Variables& all)
      : anyerror(all["anyerror"]),
        argv(all["argv"]),
        echo(all["echo"]),
        echo_style(all["echo_style"]),
        implicitcd(all["implicitcd"]),
        noglob(all["noglob"]),
        parseoctal(all["parseoctal"]),
        status(all["status"]),
        verbose(all["verbose"]) {}

  Variable& anyerror;
  Variable& argv;
  Variable& echo;
  Variable& echo_style;
  Variable& implicitcd;
  Variable& noglob;
  Variable& parseoctal;
  Variable& status;
  Variable& verbose;
};

struct Shell {
  explicit Shell(Options given) : options(std::move(given)) {}

  void SetStatus(int value) {
    if (value == status && switches.status.is_set()) return;
    status = value;
    switches.status.AssignNumber(value);
  }

  Options options;

  Variables variables;
  Switches switches{variables};
  Definitions aliases;
  Definitions completions;
  History history;
  std::vector<std::string> directories;  // The stack; the first is the current one.
  Dialect dialect;
  bool utf8 = false;
  int status = 0;  // Mirrors the variable.

  Io io;
  Jobs jobs;
  Workspace workspace;
  Frame* frame = nullptr;  // The innermost.
  bool in_hook = false;    // `precmd` or its like is running.
  bool is_subshell = false;
  bool is_detached = false;  // It was started with SIGINT ignored, which `onintr` must not undo.
  pid_t pid = 0;             // Of the first shell, in a subshell too.
  std::string own_path;      // Of this binary; empty if it is not known.
  std::chrono::steady_clock::time_point started = std::chrono::steady_clock::now();
};

// Writes a diagnostic, with the place of the running line if the error has none.
void Report(Shell& shell, const Error& error);

// Reports a builtin's error, which ends the input once the rest of the line has run.
void FailLine(Shell& shell, const Error& error);

// `english`, or under `--traditional` with MSG=r the message of DEMOS.
std::string_view Localized(const Shell& shell, std::string_view english);

}  // namespace pwb::csh
