// sed, the stream editor.
//
//   -e and -f (script_text.h) -> Script (parser.h) -> Executor (executor.h), fed by Input (input.h)
#pragma once

#include "core/cli/invocation.h"

namespace pwb::sed {

int Main(const Invocation& invocation);

}  // namespace pwb::sed
