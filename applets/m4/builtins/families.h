// The builtins, by family. Each file here defines one family, and ends with its table.
#pragma once

#include <span>

#include "applets/m4/base/builtin.h"
#include "applets/m4/run/call.h"

namespace pwb::m4 {

std::span<const Builtin> ArithmeticBuiltins();
std::span<const Builtin> ControlBuiltins();
std::span<const Builtin> DebuggingBuiltins();
std::span<const Builtin> DefinitionBuiltins();
std::span<const Builtin> FileBuiltins();
std::span<const Builtin> FormatBuiltins();
std::span<const Builtin> PatternBuiltins();
std::span<const Builtin> StringBuiltins();

}  // namespace pwb::m4
