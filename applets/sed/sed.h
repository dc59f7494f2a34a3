// sed, the stream editor.
//
//   text -> list of commands (syntax/) -> executor (run/), which reads and writes through io/
//
// session.cc goes through the operands, and lets split/ give most of a large one to workers.
//
// docs/internals/sed.md is the guide.
#pragma once

#include "core/cli/invocation.h"

namespace pwb::sed {

int Main(const Invocation& invocation);

}  // namespace pwb::sed
