// Reads and runs inputs line by line.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "applets/csh/run/shell.h"
#include "core/os/fd.h"

namespace pwb::csh {

// Runs until the input ends or `exit`. A fault is reported, and then throws Abandon.
void RunFrame(Shell& shell, Frame& frame);

// For `eval`. Its `exit`, or a fault in it, counts for the line that ran it.
void RunText(Shell& shell, std::string_view text);

// Runs a file in this shell. A fault abandons all sourced files, and leaves status 1.
void SourceFile(Shell& shell, const std::string& path, const Fd& file);

// Runs the alias `name`, such as `precmd`, if there is one. It leaves the status alone, and an
// alias that fails is removed. `command` is what its `!#` stands for.
void RunHook(Shell& shell, std::string_view name, std::span<const Token> command = {});

// Makes `line` the next to be run, leaving the loops that do not hold it.
void JumpTo(Frame& frame, uint32_t line);
void JumpToLabel(Frame& frame, std::string_view label);

// Runs `body` as the rest of a process, reports whatever ends it, and returns the exit status.
int RunToExit(Shell& shell, const std::function<void()>& body);

}  // namespace pwb::csh
