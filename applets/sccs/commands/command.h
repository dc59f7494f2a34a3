// The commands, declared as data. An option's id is its letter.
#pragma once

#include <span>
#include <string_view>

#include "applets/sccs/commands/session.h"
#include "core/cli/options.h"

namespace pwb::sccs {

// Ids of arguments that have no letter.
enum : int {
  kTraditional = 256,
  kPrOption,       // A word that `sccsdiff --traditional` passes on.
  kTypedOperand,   // From the front end: each operand as it was before it became an s-file's path.
  kHistoryFolder,  // From the front end: where the current folder's histories are.
  kFirstLongOption,
};

inline constexpr Option kTraditionalOption = {kTraditional, '\0', "traditional", "",
                                              "where the old manuals differ, follow them"};

constexpr Option Letter(char letter, std::string_view value, std::string_view help) {
  return {letter, letter, "", value, help};
}

struct Command {
  // Whether the front end turns an operand `f` into `SCCS/s.f`.
  enum class Operands { kHistories, kAsTyped };

  std::string_view name;
  CommandSyntax syntax;
  int (*run)(Session&, const CommandLine&);  // Returns the exit status.
  Operands operands = Operands::kHistories;
  int usage_status = 1;
};

extern const Command kAdmin, kCdc, kComb, kDelta, kGet, kPrs, kRmdel, kSact, kSccsdiff, kUnget,
    kVal, kWhat;
// These are reached only through the front end.
extern const Command kCheck, kClean, kCreate, kDeledit, kDelget, kDiffs, kEdit, kEnter, kFix, kHelp,
    kInfo, kPrint, kPrt, kTell, kUnedit;

// Null if there is none.
const Command* FindCommand(Commands commands, std::string_view name);

// Throws Fault::kUsage, with the command's usage status.
CommandLine ParseWords(const Command& command, std::span<const std::string_view> words,
                       bool traditional);

bool HasAnyOf(const CommandLine& line, std::string_view letters);
// The options of `line` whose letters are among `letters`, and its operands.
CommandLine KeepOptions(const CommandLine& line, std::string_view letters);
// The value of -r, which must be there and name a single delta.
Sid RequiredSid(const CommandLine& line);

}  // namespace pwb::sccs
