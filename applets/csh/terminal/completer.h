#pragma once

#include <string_view>

#include "applets/csh/run/shell.h"
#include "core/editor/completion.h"

namespace pwb::csh {

// kPreferred is narrowed by `fignore` and `recexact`.
enum class Offering { kAll, kPreferred };

// What the last word of `line` could become: a command, a file, a variable, or what a rule of
// `complete` offers.
editor::Completions CompleteLine(Shell& shell, std::string_view line, Offering offering);

}  // namespace pwb::csh
