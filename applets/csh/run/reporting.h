// Tells the user of a fault.
#pragma once

#include "applets/csh/run/shell.h"
#include "core/base/error.h"

namespace pwb::csh {

// Writes a diagnostic, with the place of the running line if the error has none.
void Report(Shell& shell, const Error& error);
// Reports a builtin's error, which ends the input once the rest of the line has run.
void FailLine(Shell& shell, const Error& error);

}  // namespace pwb::csh
