// The C shell. run/shell.h describes its parts.
#pragma once

#include "core/cli/invocation.h"

namespace pwb::csh {

int Main(const Invocation& invocation);

}  // namespace pwb::csh
