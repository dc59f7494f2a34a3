// bc, the calculator language.
//
//   lines -> tokens -> tree (syntax/) -> bytecode (compile/) -> the machine (run/)
//                                     -> a dc program (output/), for -c
#pragma once

#include "core/cli/invocation.h"

namespace pwb::bc {

int Main(const Invocation& invocation);

}  // namespace pwb::bc
