// Runs the tree of a command line: its lists, and its jobs in the foreground and the background.
#pragma once

#include <functional>
#include <string_view>

#include "applets/csh/shell.h"
#include "applets/csh/syntax/command.h"

namespace pwb::csh {

// kLast: this process is a subshell with nothing more to do, so a program may replace it.
enum class Turn { kOrdinary, kLast };

void Execute(Shell& shell, const Node& node, Turn turn = Turn::kOrdinary);

// Runs the simple command that follows `if`, `repeat` and their like.
void RunWords(Shell& shell, Fields words, Turn turn);

// Runs `body` in a subshell and waits for it, or with Turn::kLast simply runs it.
void RunApart(Shell& shell, std::string_view job_text, Turn turn,
              const std::function<void()>& body);

}  // namespace pwb::csh
