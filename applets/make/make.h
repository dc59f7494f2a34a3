// make: brings files up to date, as GNU make 4.4 does. docs/internals/make.md is the guide to it.
#pragma once

#include "core/cli/invocation.h"

namespace pwb::make {

int Main(const Invocation& invocation);

}  // namespace pwb::make
