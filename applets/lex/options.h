// The command line. Most of its options are words of `%option`: see base/settings.h.
#pragma once

#include <optional>

#include "applets/lex/base/settings.h"
#include "core/cli/invocation.h"

namespace pwb::lex {

// None if the command line asked only for help or the version, which have then been printed.
std::optional<Settings> ReadSettings(const Invocation& invocation);

}  // namespace pwb::lex
