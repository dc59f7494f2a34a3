#include "applets/m4/builtins/catalog.h"

#include <array>

#include "applets/m4/builtins/families.h"
#include "core/base/concat.h"

namespace pwb::m4 {
namespace {

constexpr std::array kFamilies = {ArithmeticBuiltins, ControlBuiltins, DebuggingBuiltins,
                                  DefinitionBuiltins, FileBuiltins,    FormatBuiltins,
                                  PatternBuiltins,    StringBuiltins};

void Unknown(const Call& call) { call.WarnOfUnknownBuiltin(call.name); }

}  // namespace

constexpr Builtin kUnknownBuiltin = {"placeholder", Unknown, 0, Builtin::kAny};

const Builtin* FindBuiltin(std::string_view name) {
  for (const auto family : kFamilies) {
    for (const Builtin& builtin : family()) {
      if (builtin.name == name) return &builtin;
    }
  }
  return nullptr;
}

void DefineBuiltins(State& state, std::string_view prefix) {
  const bool gnu = state.settings.dialect == Dialect::kGnu;
  for (const auto family : kFamilies) {
    for (const Builtin& builtin : family()) {
      if (gnu || !builtin.Has(Builtin::kGnuOnly))
        state.symbols.Intern(Concat(prefix, builtin.name)).Define("", &builtin);
    }
  }
  if (gnu) state.symbols.Intern("__gnu__").Define("");
  state.symbols.Intern(gnu ? "__unix__" : "unix").Define("");
}

}  // namespace pwb::m4
