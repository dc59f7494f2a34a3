// awk: scans and processes text by patterns.
//
//   text -> tree (syntax/) -> register code (compile/) -> machine (run/)
//
// The machine keeps values and arrays from data/, and reads and writes through io/.
// docs/internals/awk.md is the guide.
#pragma once

#include "core/cli/invocation.h"

namespace pwb::awk {

int Main(const Invocation& invocation);

}  // namespace pwb::awk
