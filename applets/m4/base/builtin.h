// What the expander knows of a builtin. The builtins themselves are in builtins/, which nothing
// before it includes: a definition only points at a row of one of their tables.
#pragma once

#include <cstdint>
#include <string_view>

namespace pwb::m4 {

struct Call;  // See run/call.h.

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

  constexpr bool Has(Traits trait) const { return (traits & trait) != 0; }
};

}  // namespace pwb::m4
