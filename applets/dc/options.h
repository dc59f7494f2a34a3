#pragma once

#include <optional>

#include "applets/dc/settings.h"
#include "core/cli/invocation.h"

namespace pwb::dc {

// From the command line and the environment. None once `--help` or `--version` has been answered.
std::optional<Settings> ReadSettings(const Invocation& invocation);

}  // namespace pwb::dc
