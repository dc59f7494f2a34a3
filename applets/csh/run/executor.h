// Runs the tree of a command line: its lists, and its jobs in the foreground and the background.
#pragma once

#include <functional>

#include "applets/csh/run/shell.h"
#include "applets/csh/syntax/command.h"

namespace pwb::csh {

void Execute(Shell& shell, const Node& node, Turn turn = Turn::kOrdinary);

// Runs the simple command that follows `if`, `repeat` and their like.
void RunWords(Shell& shell, Fields words, Turn turn);

// For `nice` and its like. `change` applies to `command` in a subshell, or to the shell itself if
// there is no command.
void RunChanged(const Call& call, Fields command, const std::function<void()>& change);

}  // namespace pwb::csh
