#pragma once

#include <sys/wait.h>

#include "core/os/spawn.h"

namespace pwb {

// Whether a child that a signal killed left a core file.
inline bool DumpedCore(WaitStatus status) { return WCOREDUMP(status.raw()) != 0; }

}  // namespace pwb
