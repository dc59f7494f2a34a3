// The commands within backquotes and `{ }`, which run as if in a subshell.
#pragma once

#include <string>
#include <string_view>

#include "applets/csh/shell.h"

namespace pwb::csh {

// For backquotes: the output of `commands`. Their failure becomes the status under `anyerror`.
std::string CaptureOutput(Shell& shell, std::string_view commands);

// For `{ }`: whether `commands` succeed.
bool Succeeds(Shell& shell, std::string_view commands);

}  // namespace pwb::csh
