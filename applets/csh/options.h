#pragma once

#include <optional>

#include "applets/csh/base/settings.h"
#include "core/cli/invocation.h"

namespace pwb::csh {

// None if it has answered `--help` or `--version`.
std::optional<Settings> ReadSettings(const Invocation& invocation);

}  // namespace pwb::csh
