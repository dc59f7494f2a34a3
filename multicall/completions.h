// Completion scripts, made from the applets' tables of options.
#pragma once

#include <string_view>

#include "core/cli/options.h"

namespace pwb {

// `shell` is "bash" or "zsh". `own` is the syntax of pwb itself.
void PrintCompletions(std::string_view shell, const CommandSyntax& own, Invocation invocation);

}  // namespace pwb
