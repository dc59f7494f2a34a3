// bc, the calculator language.
//
//   lines -> tokens (lexer.h) -> tree (parser.h) -> bytecode (compiler.h) -> machine.h
//                                                -> a dc program (dc_writer.h), for -c
#pragma once

#include "core/cli/invocation.h"

namespace pwb::bc {

int Main(const Invocation& invocation);

}  // namespace pwb::bc
