#pragma once

#include "applets/csh/run/shell.h"
#include "applets/csh/syntax/command.h"

namespace pwb::csh {

// A fast path of `set`: runs such commands as `set list = ( first $list[2-] last )` and
// `set text = "more $text more"` without copying the old value. False, with nothing changed, for
// any other simple command.
bool TryEditInPlace(Shell& shell, const Node& command);

}  // namespace pwb::csh
