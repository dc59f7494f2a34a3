// The questions that guard files: those of `rmstar`, and of `noclobber` with `ask`.
#pragma once

#include <string_view>

#include "applets/csh/base/field.h"
#include "applets/csh/run/shell.h"

namespace pwb::csh {

// Asks the user of an interactive shell, whatever the command's own streams are, even from a
// subshell. True only for a yes, and so never in a script.
bool UserAgrees(const Shell& shell, std::string_view question);

// Under `rmstar`, asks before `rm *`, and throws unless the answer is yes. The patterns in `words`
// have yet to be expanded.
void ConfirmRemovingAll(const Shell& shell, Fields words);

}  // namespace pwb::csh
