// Replaces `!` references by words of earlier commands. An alias picks its arguments in the same
// way, with the command that named it as the previous event.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "applets/csh/state/history.h"
#include "applets/csh/syntax/lexer.h"
#include "applets/csh/syntax/modifiers.h"

namespace pwb::csh {

// What `:&`, `:s//new/`, `!??` and `%` take from earlier references.
struct HistoryMemory {
  Modifier replacement;
  std::string search;
};

struct Substituted {
  std::string text;
  bool changed = false;
  bool print_only = false;  // `:p`
};

Substituted SubstituteHistory(std::string_view line, const History& history, HistoryMemory& memory,
                              const Dialect& dialect);

// References to anything but `command` stay as they are written.
Substituted SubstituteArguments(std::string_view definition, std::span<const Token> command,
                                const Dialect& dialect);

}  // namespace pwb::csh
