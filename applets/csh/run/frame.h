// Where the shell is in each of the inputs that it is running.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/csh/state/variables.h"
#include "applets/csh/syntax/script.h"

namespace pwb::csh {

// A `while` or `foreach` that is under way.
struct Loop {
  ScriptPlace header;
  ScriptPlace body;
  std::optional<ScriptPlace> after_end{};
  Variables::Pin variable{};  // Empty for `while`.
  std::vector<std::string> items{};
  size_t next_item = 0;
};

// One input being run: the main one, a sourced file, or the text of `eval` or of backquotes.
struct Frame {
  enum class Kind { kMain, kSourced, kText };

  Script& script;
  Kind kind;
  Frame* outer;
  ScriptPlace current{};
  ScriptPlace next{};
  std::vector<Loop> loops{};
  // `exit` and a builtin's error end the input, but only once the line has finished.
  std::optional<int> exit_status{};
  bool line_failed = false;
  std::string interrupt_label{};  // From `onintr`.
};

}  // namespace pwb::csh
