// Bytecode as text, for `--dump=code`. Each line is an instruction's number and what it does.
// Temporaries are shown as %0, %1 and so on.
#pragma once

#include <string>

#include "applets/bc/compile/bytecode.h"
#include "applets/bc/compile/store.h"

namespace pwb::bc {

std::string DumpCode(const Code& code, const Store& store);

}  // namespace pwb::bc
