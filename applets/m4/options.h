// The command line.
#pragma once

#include <optional>

#include "applets/m4/base/settings.h"
#include "core/cli/invocation.h"

namespace pwb::m4 {

// None if the command line asked only for help or the version, which has then been written.
std::optional<Settings> ReadSettings(const Invocation& invocation);

}  // namespace pwb::m4
