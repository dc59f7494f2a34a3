// Any slot may hold a string, which arithmetic must refuse. So that programs without strings do not
// pay for that, the machine does not look. Once a program has code that can make a string, all its
// code, old and new, gets an instruction that checks before each one that needs numbers.
#pragma once

#include "applets/bc/compile/bytecode.h"
#include "applets/bc/compile/store.h"

namespace pwb::bc {

// For `code` that has just been compiled, and for the store's functions. None of them is running.
void AddStringChecksIfNeeded(Code& code, Store& store);

}  // namespace pwb::bc
