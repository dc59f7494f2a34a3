// Keeps the history as `history`, `histdup`, `histfile`, `histlit` and `savehist` ask.
#pragma once

#include <string>
#include <string_view>

#include "applets/csh/run/shell.h"

namespace pwb::csh {

// `line` is the command after history substitution. A line without words is no event.
void RecordEvent(Shell& shell, std::string_view line, std::string_view typed);

std::string HistoryPath(const Shell& shell);

enum class HistoryLoad { kAppend, kMerge };
void LoadHistory(Shell& shell, const std::string& path, HistoryLoad how);

// Replaces the file atomically.
void SaveHistory(const Shell& shell, const std::string& path);
// Only for an interactive shell with `savehist`. It reports a failure rather than throwing it.
void SaveHistoryAtExit(Shell& shell);

}  // namespace pwb::csh
