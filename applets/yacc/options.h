#pragma once

#include <optional>

#include "applets/yacc/reporter.h"
#include "applets/yacc/settings.h"
#include "core/cli/invocation.h"

namespace pwb::yacc {

struct Options {
  Settings settings;
  WarningPolicy warnings;
};

// None if the command line asked a question, such as `--help`, which has then been answered.
std::optional<Options> ReadOptions(const Invocation& invocation);

}  // namespace pwb::yacc
