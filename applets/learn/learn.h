// learn: gives hands-on lessons, and checks the student's work.
#pragma once

#include "core/cli/invocation.h"

namespace pwb::learn {

int Main(const Invocation& invocation);

}  // namespace pwb::learn
