// yacc: turns a grammar with C actions into a C parser. Also answers to `bison`.
#pragma once

#include "core/cli/invocation.h"
#include "core/codegen/c_library.h"

namespace pwb::yacc {

int Main(const Invocation& invocation);

// liby, with a `main` and a `yyerror` for grammars that bring none.
CLibrary Library();

}  // namespace pwb::yacc
