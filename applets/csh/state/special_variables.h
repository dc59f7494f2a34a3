// The variables that the shell sets itself, and those whose change it acts on: `path` and PATH
// mirror each other, and `histchars` changes how lines are read.
#pragma once

#include <string_view>

#include "applets/csh/base/settings.h"
#include "applets/csh/state/state.h"

namespace pwb::csh {

// Takes in the environment, and gives the shell's own variables their first values.
void InitializeVariables(const Settings& settings, State& state);

// Throws, naming `builtin`, unless `name` is that of a variable.
void CheckVariableName(std::string_view name, std::string_view builtin);
// Likewise, and also if the variable is read-only.
Variables::Pin WritableVariable(State& state, std::string_view name, std::string_view builtin);

void ActOnChange(State& state, Variable& variable);
// To be called after a command has set or unset a shell variable.
inline void NoteChange(State& state, Variable& variable) {
  if (variable.watched) ActOnChange(state, variable);
}

void SetEnvironment(State& state, std::string_view name, std::string_view value);
void UnsetEnvironment(State& state, Variable& variable);

}  // namespace pwb::csh
