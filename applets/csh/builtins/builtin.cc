#include "applets/csh/builtins/builtin.h"

#include <algorithm>
#include <array>

#include "applets/csh/expand/expansion.h"

namespace pwb::csh {
namespace {

constexpr Builtin kLabel{"label", [](const Call&) {}, 0, 0};

std::array<std::span<const Builtin>, 8> AllTables() {
  return {VariableBuiltins(), ControlBuiltins(), PrintingBuiltins(), DirectoryBuiltins(),
          NameBuiltins(),     ProcessBuiltins(), LimitBuiltins(),    HistoryBuiltins()};
}

}  // namespace

Fields Call::ExpandedArguments() const { return Expand(shell, arguments(), name()); }

const Builtin* FindBuiltin(std::string_view name) {
  if (name.empty()) return nullptr;
  if (name[0] == '@' || name[0] == '%') name = name.substr(0, 1);
  for (const std::span<const Builtin> table : AllTables()) {
    for (const Builtin& builtin : table) {
      if (builtin.name[0] == name[0] && builtin.name == name) return &builtin;
    }
  }
  return name.ends_with(':') ? &kLabel : nullptr;
}

std::vector<std::string> BuiltinNames() {
  std::vector<std::string> names;
  for (const std::span<const Builtin> table : AllTables()) {
    for (const Builtin& builtin : table) {
      if (builtin.name != "%" && builtin.name != "default:") names.emplace_back(builtin.name);
    }
  }
  std::sort(names.begin(), names.end());
  return names;
}

void CallBuiltin(const Builtin& builtin, const Call& call) {
  if (call.shell.switches.echo.is_set()) call.shell.io.WriteError(SpellFields(call.words) + '\n');
  const size_t count = call.words.size() - 1;
  if (count < builtin.least) call.Reject("Too few arguments.");
  if (builtin.most != Builtin::kAny && count > builtin.most) call.Reject("Too many arguments.");
  call.shell.SetStatus(0);
  builtin.run(call);
}

std::string FormatDefinition(std::string_view name, std::span<const std::string> words) {
  if (words.size() == 1) return Concat(name, '\t', words[0], '\n');
  return Concat(name, "\t(", Join(words, " "), ")\n");
}

}  // namespace pwb::csh
