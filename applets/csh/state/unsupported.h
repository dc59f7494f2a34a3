// The settings of tcsh that this shell lacks. Each is refused by name, but is still an ordinary
// variable, so the file that sets it goes on.
#pragma once

#include <string_view>

#include "applets/csh/base/settings.h"
#include "applets/csh/state/variables.h"

namespace pwb::csh {

// Marks them as watched. Outside an interactive shell that leaves out those that only matter at a
// terminal, since a script may use such a name for its own ends.
void WatchUnsupported(const Settings& settings, Variables& variables);

// For a watched variable that has just been set: what it asks for in vain, or else nothing.
std::string_view UnsupportedPartOf(const Variable& variable);

}  // namespace pwb::csh
