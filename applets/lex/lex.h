// lex: turns regular expressions with C actions into a C scanner or a C++ class.
#pragma once

#include "core/cli/invocation.h"
#include "core/codegen/c_library.h"

namespace pwb::lex {

int Main(const Invocation& invocation);

// libl and libfl, which supply `main` and `yywrap`, and the header of the scanner classes.
CLibrary Library();

}  // namespace pwb::lex
