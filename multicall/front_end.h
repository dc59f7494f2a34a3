#pragma once

#include "core/cli/invocation.h"

namespace pwb {

// The program as `pwb`, when no applet is named: --help, --list, --install and the like.
int FrontEndMain(const Invocation& invocation);

}  // namespace pwb
