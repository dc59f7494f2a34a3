#pragma once

#include <optional>

#include "applets/yacc/base/settings.h"
#include "core/cli/invocation.h"

namespace pwb::yacc {

// None if the command line asked a question, such as `--help`, which has then been answered.
std::optional<Settings> ReadSettings(const Invocation& invocation);

}  // namespace pwb::yacc
