#pragma once

#include "applets/csh/run/shell.h"
#include "applets/csh/syntax/command.h"

namespace pwb::csh {

// A fast path of `set`: runs `set list = ( $list more )` or `set text = "$text more"` without
// copying the old value. False, with nothing changed, for any other simple command.
bool TryAppendInPlace(Shell& shell, const Node& command);

}  // namespace pwb::csh
