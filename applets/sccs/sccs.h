// The Source Code Control System. history/ is the format, free of I/O; store/ is the files on
// disk; commands/ and export/ are what users run.
#pragma once

#include "core/cli/invocation.h"

namespace pwb::sccs {

// Serves `sccs` and each of its commands, by the invocation's name.
int Main(const Invocation& invocation);

}  // namespace pwb::sccs
