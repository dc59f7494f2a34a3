// All the builtins, by name.
#pragma once

#include <string_view>

#include "applets/m4/base/builtin.h"
#include "applets/m4/run/state.h"

namespace pwb::m4 {

// Stands for a builtin that a frozen file names and we lack.
extern const Builtin kUnknownBuiltin;

// By the name that it has without a prefix; null if there is none.
const Builtin* FindBuiltin(std::string_view name);
// Defines the builtins of the dialect, each with `prefix`, and the macros that name the platform.
void DefineBuiltins(State& state, std::string_view prefix);

}  // namespace pwb::m4
