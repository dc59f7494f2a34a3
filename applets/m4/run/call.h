// What a macro is handed when it runs.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "applets/m4/base/builtin.h"
#include "applets/m4/data/arguments.h"
#include "applets/m4/data/expansion.h"
#include "applets/m4/run/state.h"
#include "core/bytes/text.h"
#include "core/lang/location.h"

namespace pwb::m4 {

// A call whose arguments have been collected.
struct Call {
  State& state;
  Text name;
  LineLocation location;
  Arguments arguments;
  Expansion& out;

  void Invoke(const Definition& definition) const {
    if (definition.builtin() != nullptr) return Invoke(*definition.builtin());
    definition.Substitute(name, arguments, state.settings.dialect, out);
  }
  void Invoke(const Builtin& builtin) const;

  // Adds a text in quotes, so that no part of it is taken for a macro.
  void AddQuotedName(std::string_view text) const;

  void Warn(std::string_view message) const { state.reporter.Warn(location, message); }
  // "`problem` builtin `name'".
  void WarnOfBuiltin(std::string_view problem) const;
  void WarnOfTooFewArguments() const;
  void WarnOfExcessArguments() const;
  void WarnOfInvalidName() const;
  void WarnOfUndefined(std::string_view macro) const;
  void WarnOfUnknownBuiltin(std::string_view macro) const;
  // An argument as a decimal number; none, after a warning, if it is not one.
  std::optional<int32_t> NumberAt(size_t number) const;
  // Throws an Error in a sandbox.
  void RefuseInSandbox(std::string_view action) const;
};

inline void Call::Invoke(const Builtin& builtin) const {
  if (arguments.count() < builtin.fewest_arguments) [[unlikely]] {
    WarnOfTooFewArguments();
    if (arguments.count() == 0) return;
  }
  if (arguments.count() > builtin.most_arguments) [[unlikely]]
    WarnOfExcessArguments();
  state.changes += builtin.Has(Builtin::kChanges) ? 1 : 0;
  builtin.run(*this);
}

}  // namespace pwb::m4
