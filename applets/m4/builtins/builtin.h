// The builtin macros. Each file here defines one family, and ends with its table.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "applets/m4/arguments.h"
#include "applets/m4/expansion.h"
#include "applets/m4/state.h"

namespace pwb::m4 {

// A call whose arguments have been collected.
struct Call {
  State& state;
  std::string_view name;
  Location location;
  Arguments arguments;
  Expansion& out;

  void Invoke(const Definition& definition) const {
    if (definition.builtin() != nullptr) return Invoke(*definition.builtin());
    definition.Substitute(name, arguments, state.settings.dialect, out);
  }
  void Invoke(const Builtin& builtin) const;

  // Adds a text that need not be padded.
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

struct Builtin {
  static constexpr uint32_t kAny = UINT32_MAX;
  enum Traits : uint8_t {
    kGnuOnly = 1,
    // It may change or depend on more than its arguments: see State::changes.
    kChanges = 2,
    kTakesBuiltins = 4,  // To any other macro, a builtin as an argument is the empty text.
  };

  std::string_view name;
  void (*run)(const Call& call);
  // Outside these there is a warning, though the builtin still runs if it has any arguments. One
  // that needs some is plain text unless `(` follows.
  uint32_t fewest_arguments;
  uint32_t most_arguments;
  uint8_t traits = 0;
};

inline void Call::Invoke(const Builtin& builtin) const {
  if (arguments.count() < builtin.fewest_arguments) [[unlikely]] {
    WarnOfTooFewArguments();
    if (arguments.count() == 0) return;
  }
  if (arguments.count() > builtin.most_arguments) [[unlikely]]
    WarnOfExcessArguments();
  state.changes += builtin.traits & Builtin::kChanges;
  builtin.run(*this);
}

// Stands for a builtin that a frozen file names and we lack.
extern const Builtin kUnknownBuiltin;

const Builtin* FindBuiltin(std::string_view name);
// Defines the builtins of the dialect, each with `prefix`, and the macros that name the platform.
void DefineBuiltins(State& state, std::string_view prefix);

std::span<const Builtin> ArithmeticBuiltins();
std::span<const Builtin> ControlBuiltins();
std::span<const Builtin> DebuggingBuiltins();
std::span<const Builtin> DefinitionBuiltins();
std::span<const Builtin> FileBuiltins();
std::span<const Builtin> FormatBuiltins();
std::span<const Builtin> PatternBuiltins();
std::span<const Builtin> StringBuiltins();

// What strtol would make of a decimal number.
struct LeadingInteger {
  int64_t value = 0;
  bool is_whole = false;  // There were digits, and nothing after them.
  bool overflowed = false;
};
LeadingInteger ReadLeadingInteger(std::string_view text);

}  // namespace pwb::m4
