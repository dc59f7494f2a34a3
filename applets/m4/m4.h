// m4, the macro processor. docs/m4.md describes the language, and docs/internals/m4.md the code.
#pragma once

#include "core/cli/invocation.h"

namespace pwb::m4 {

int Main(const Invocation& invocation);

}  // namespace pwb::m4
