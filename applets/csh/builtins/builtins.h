// The commands that the shell runs itself. Each file of this folder has the table of one subject.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/run/builtin.h"
#include "applets/csh/run/shell.h"

namespace pwb::csh {

BuiltinTable AllBuiltins();

std::span<const Builtin> ControlBuiltins();
std::span<const Builtin> VariableBuiltins();
std::span<const Builtin> DirectoryBuiltins();
std::span<const Builtin> ProcessBuiltins();
std::span<const Builtin> LimitBuiltins();
std::span<const Builtin> NameBuiltins();
std::span<const Builtin> PrintingBuiltins();
std::span<const Builtin> HistoryBuiltins();
std::span<const Builtin> KeyBuiltins();

bool TryImplicitCd(Shell& shell, Fields words);
// Those that `limit` knows.
std::vector<std::string> ResourceNames();

// A line of the listing of `set` or `alias`.
std::string FormatDefinition(std::string_view name, std::span<const std::string> words);

}  // namespace pwb::csh
