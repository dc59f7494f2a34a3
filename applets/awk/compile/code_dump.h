#pragma once

#include <string>

#include "applets/awk/compile/program.h"

namespace pwb::awk {

// An instruction on each line, with its operands under the names that opcodes.h gives them.
std::string DumpCode(const Program& program);

}  // namespace pwb::awk
