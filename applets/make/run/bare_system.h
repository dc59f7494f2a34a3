// What make does itself on a system that has no shell, rm or mv: as much as the built-in rules for
// lex and yacc need. Their text stays GNU make's, since makefiles and logs depend on it. Where the
// real programs exist, they are always used.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string_view>
#include <vector>

#include "core/base/error.h"
#include "core/os/fd.h"
#include "core/os/spawn.h"

namespace pwb::make {

// If `text` is a plain command followed by `< FILE`, `> FILE` or `>> FILE`, gives `command` its
// arguments and redirections. Returns the files that it has opened for those.
std::vector<Fd> RedirectWithoutShell(std::string_view text, Command& command);

// Starts a copy of make that does the work of `rm [-f] FILE...` or `mv [-f] FROM TO`. None for any
// other command.
std::optional<pid_t> StartFileCommand(const Command& command);

// Adds what to do, if `failure` to start the command comes from the lack of a shell.
Error WithAdviceOnShell(const Error& failure, const Command& command);

}  // namespace pwb::make
