// dc, the stack calculator.
//
//   text -> commands (scanner.h) -> macros and tests (interpreter.h) -> the rest (calculator.h)
#pragma once

#include "core/cli/invocation.h"

namespace pwb::dc {

int Main(const Invocation& invocation);

}  // namespace pwb::dc
