// dc, the stack calculator.
//
//   text -> commands (scanner.h) -> the interpreter (interpreter.h) -> the stack (calculator.h)
#pragma once

#include "core/cli/invocation.h"

namespace pwb::dc {

int Main(const Invocation& invocation);

}  // namespace pwb::dc
