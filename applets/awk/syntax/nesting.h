#pragma once

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/lang/location.h"
#include "core/os/stack.h"

namespace pwb::awk {

[[noreturn, gnu::noinline]] inline void RefuseNesting(SourceLocation location, const char* what) {
  throw Error(ErrorKind::kLimit, location.position(), Concat(what, " nested too deeply"));
}

// Every function that recurses over a program calls this, so that no program overflows the stack.
inline void CheckNesting(SourceLocation location, const char* what) {
  if (StackIsLow()) RefuseNesting(location, what);
}

}  // namespace pwb::awk
