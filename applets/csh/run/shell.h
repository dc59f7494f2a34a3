// One running shell, put together from parts that have a job each.
//
//   text -> Script (syntax/) -> Node -> Fields (expand/) -> builtin or Job (run/, builtins/)
//
// Only the stages that run commands see the whole, since a command may change any of it. The
// earlier ones are handed parts: syntax/ the aliases and the dialect, and expand/ its Context.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <utility>

#include "applets/csh/base/settings.h"
#include "applets/csh/expand/context.h"
#include "applets/csh/run/builtin.h"
#include "applets/csh/run/embedded.h"
#include "applets/csh/run/frame.h"
#include "applets/csh/run/jobs.h"
#include "applets/csh/state/definitions.h"
#include "applets/csh/state/history.h"
#include "applets/csh/state/state.h"
#include "applets/csh/state/streams.h"
#include "core/editor/keymap.h"
#include "core/os/clock.h"
#include "core/os/fd.h"

namespace pwb::csh {

// What the shell knows of its own process.
struct OwnProcess {
  bool is_subshell = false;
  bool is_detached = false;  // It was started with SIGINT ignored, which `onintr` must not undo.
  std::optional<std::string> own_file;  // See RememberOwnFile.
  // The first input and errors of an interactive shell, for questions. Its subshells keep them.
  Fd user_input;
  Fd user_output;
  std::chrono::nanoseconds started = SteadyTime();
};

// It does not move, since its parts refer to one another.
struct Shell {
  Shell(Settings given, BuiltinTable table)
      : settings(std::move(given)), builtins(std::move(table)) {}
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;

  editor::Keymap& Keys() { return keymap ? *keymap : keymap.emplace(editor::Style::kEmacs); }

  // What it was started with.
  Settings settings;
  const BuiltinTable builtins;
  OwnProcess self;

  // What its commands have defined.
  State state;
  Definitions aliases;
  Definitions completions;
  History history;
  std::optional<editor::Keymap> keymap;  // None until Keys is called, as a script need not.

  // What it is doing.
  Io io;
  Jobs jobs;
  Frame* frame = nullptr;  // The innermost input; null while none is being run.
  bool in_hook = false;    // `precmd` or its like is running.

  // How its words are expanded.
  ShellRunner runner{*this};
  Context expansion{settings, state, io, runner};
};

}  // namespace pwb::csh
