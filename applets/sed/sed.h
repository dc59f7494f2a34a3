// sed, the stream editor.
//
//   text -> list of commands (syntax/) -> executor (run/), which reads and writes through io/
//
// docs/internals/sed.md is the guide.
#pragma once

#include "core/cli/invocation.h"

namespace pwb::sed {

int Main(const Invocation& invocation);

}  // namespace pwb::sed
