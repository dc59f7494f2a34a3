// The commands that the shell runs itself, as run/ sees them: a table that it is handed.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/base/failure.h"
#include "applets/csh/base/field.h"

namespace pwb::csh {

struct Shell;

// kLast: this process is a subshell with nothing more to do, so a program may replace it.
enum class Turn { kOrdinary, kLast };

// One use of a builtin. A builtin fails by throwing; the status is 0 unless it sets another.
struct Call {
  std::string_view name() const { return words[0].text; }
  Fields arguments() const { return words.subspan(1); }
  // After backquotes and file name patterns.
  Fields ExpandedArguments() const;
  [[noreturn]] void Reject(std::string_view message) const { Fail(name(), ": ", message); }

  Shell& shell;
  Fields words;  // The first is its name.
  Turn turn;
};

struct Builtin {
  static constexpr uint8_t kAny = 0xFF;  // As `most`.
  enum Trait : uint8_t {
    kPlain,
    kOnlyPrints,    // It changes nothing, so backquotes and pipes need no subshell for it.
    kLazy,          // An unset variable is an error only in a word that it uses.
    kIgnoresWords,  // The rest of its command is not even substituted.
  };

  bool Has(Trait wanted) const { return trait == wanted; }

  std::string_view name;
  void (*run)(const Call&);
  uint8_t least = 0;  // Arguments.
  uint8_t most = kAny;
  Trait trait = kPlain;
};

struct BuiltinTable {
  // Null if there is none. It also knows the builtins by form: `@x++`, `%job` and `label:`.
  // `next_word` tells `@x = 1` from a program whose name starts with `@`.
  const Builtin* Find(std::string_view name, std::string_view next_word = "") const;
  std::vector<std::string> SortedNames() const;

  std::vector<std::span<const Builtin>> subjects;
  // Under `implicitcd`, a folder's name alone goes there. False for any other command.
  bool (*try_implicit_cd)(Shell& shell, Fields words);
};

// Checks the number of arguments, and runs it.
void CallBuiltin(const Builtin& builtin, const Call& call);

}  // namespace pwb::csh
