#include "applets/csh/run/directory_keeping.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>

#include "applets/csh/run/interpreter.h"
#include "applets/csh/run/reporting.h"
#include "applets/csh/syntax/lexer.h"
#include "core/os/atomic_file.h"
#include "core/text/strings.h"

namespace pwb::csh {

std::string DirectoriesPath(const Shell& shell) {
  const std::string_view chosen = shell.state.variables.FirstOf("dirsfile");
  if (!chosen.empty()) return std::string(chosen);
  // Without a home it must not be a file of whatever folder the shell is started in.
  return Concat(shell.state.variables.FirstOf("home"), "/.cshdirs");
}

void LoadDirectories(Shell& shell, const std::string& path, const Fd& file) {
  const Variables::Pin silent(shell.state.variables, "pushdsilent");
  const bool was_silent = silent->is_set();
  const absl::Cleanup restore([&] {
    if (!was_silent) silent->Unset();
  });
  silent->Assign("");
  SourceFile(shell, path, file);
}

void SaveDirectories(const Shell& shell, const std::string& path) {
  const std::vector<std::string>& stack = shell.state.directories;
  const int64_t limit = ParseInteger(shell.state.variables.FirstOf("savedirs")).value_or(0);
  const size_t count = limit > 0 ? std::min<uint64_t>(limit, stack.size()) : stack.size();
  std::string commands;
  for (size_t i = count; i-- > 0;)
    Append(commands, commands.empty() ? "cd " : "pushd ", EscapeWord(stack[i]), '\n');
  ReplaceFile(path, commands, {.mode = 0600});
}

void SaveDirectoriesAtExit(Shell& shell) {
  if (shell.settings.skip_startup || !shell.state.variables.IsSet("savedirs")) return;
  try {
    SaveDirectories(shell, DirectoriesPath(shell));
  } catch (const Error& error) {
    Report(shell, error);
  }
}

}  // namespace pwb::csh
