// Finding and starting other programs, and subshells.
#pragma once

#include <absl/functional/function_ref.h>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/run/shell.h"

namespace pwb::csh {

// The executable files of that name along `$path`. Nothing is cached, so nothing goes stale: a
// search costs far less than the start of a program.
std::optional<std::string> FindOnPath(const Shell& shell, std::string_view name);
std::vector<std::string> FindAllOnPath(const Shell& shell, std::string_view name);
// The aliases, builtins and programs whose names are wanted, sorted and each once.
std::vector<std::string> CommandNames(const Shell& shell,
                                      absl::FunctionRef<bool(std::string_view)> is_wanted);
// The path of this binary, if it can stand in for a program of that name.
std::optional<std::string> FindOwnApplet(const Shell& shell, std::string_view name);
// To be called before the shell changes its folder. Without /proc, the only clue to where the
// binary is may be a relative path.
void RememberOwnFile(Shell& shell);

// These expand the words, and throw if the program cannot be run.
// Adds the program to `job`. Not under job control: that needs a subshell and BecomeProgram.
void StartProgram(Shell& shell, Job& job, Fields words);
[[noreturn]] void BecomeProgram(Shell& shell, Fields words);

inline constexpr int kNoReader = -1;

// Adds to `job` a copy of the shell that runs `body` on the present streams, and then exits. It
// closes `reader`, our end of the pipe that it writes to, unless that is kNoReader.
void StartSubshell(Shell& shell, Job& job, int reader, const std::function<void()>& body);

// Gives back the signals that an interactive shell ignores for its own sake.
void RestoreInteractiveSignals(const Shell& shell);

}  // namespace pwb::csh
