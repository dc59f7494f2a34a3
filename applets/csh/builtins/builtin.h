// The commands that the shell runs itself. Each file of this folder has a table of them.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/failure.h"
#include "applets/csh/run/executor.h"
#include "applets/csh/shell.h"

namespace pwb::csh {

// One use of a builtin. A builtin fails by throwing; the status is 0 unless it sets another.
struct Call {
  std::string_view name() const { return words[0].text; }
  Fields arguments() const { return words.subspan(1); }
  // After backquotes and file name patterns.
  Fields ExpandedArguments() const;
  [[noreturn]] void Reject(std::string_view message) const { Fail(name(), ": ", message); }

  Shell& shell;
  Fields words;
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

// Also for the words that are builtins by their form: `@x++`, `%job` and `label:`.
const Builtin* FindBuiltin(std::string_view name);
std::vector<std::string> BuiltinNames();
void CallBuiltin(const Builtin& builtin, const Call& call);

std::span<const Builtin> ControlBuiltins();
std::span<const Builtin> VariableBuiltins();
std::span<const Builtin> DirectoryBuiltins();
std::span<const Builtin> ProcessBuiltins();
std::span<const Builtin> LimitBuiltins();
std::span<const Builtin> NameBuiltins();
std::span<const Builtin> PrintingBuiltins();
std::span<const Builtin> HistoryBuiltins();

// Runs `set list = ( $list more )` or `set text = "$text more"` without copying the old value.
// False for any other command.
bool TryAppendInPlace(Shell& shell, const Node& command);
// Under `implicitcd`, a folder's name alone goes there.
bool TryImplicitCd(Shell& shell, Fields words);
// `%job &` and `fg %job &`.
void ResumeInBackground(Shell& shell, Fields words);

// A line of the listing of `set` or `alias`.
std::string FormatDefinition(std::string_view name, std::span<const std::string> words);

}  // namespace pwb::csh
