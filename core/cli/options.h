// Command lines, declared as data. The same table drives parsing and `--help`.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/cli/invocation.h"

namespace pwb {

// An applet numbers its options with an enum of its own, from 0. These ids are common to all.
enum : int {
  kOperand = -1,
  kShowHelp = -2,     // `--help` is always known; a row with this id gives it a letter.
  kShowVersion = -3,  // Likewise `--version`.
};

struct Option {
  int id;
  char letter;             // '\0' if it has no short form.
  std::string_view name;   // Empty if it has no long form. A unique prefix is accepted.
  std::string_view value;  // "": takes none; "FILE": needs one; "[N]": may have one attached.
  std::string_view help;   // Empty for a synonym or an ignored option, which help leaves out.
  // Only its whole name is accepted. An option that is added later has this, where it would
  // otherwise make a prefix ambiguous that scripts may be using.
  bool is_never_abbreviated = false;
};

constexpr Option Unabbreviated(Option option) {
  option.is_never_abbreviated = true;
  return option;
}

struct CommandSyntax {
  std::string_view usage;    // What follows the name; one form a line.
  std::string_view summary;  // What the program does.
  std::span<const Option> options;
  // The first line of `--version`, exactly as the tool that we replace has it, with the release
  // that we are compatible with. Builds take it apart by position. Empty if we replace none.
  std::string_view version{};
  bool options_end_at_operand = false;  // Otherwise they may come anywhere before `--`.
  std::string_view notes{};             // Ends the help, with its own newlines.
  // Follows the line of `--version` that names pwb, with its own newlines.
  std::string_view version_notes{};
  // Builds take all that `--version` prints for the one line, so only a terminal gets more.
  bool version_is_read_whole = false;
};

struct Argument {
  int id;
  std::string_view value;  // A view of the word that it came from.
  bool has_value;
};

// Options and operands, in the order given.
struct CommandLine {
  std::vector<Argument> arguments;

  bool Has(int id) const;
  std::optional<std::string_view> Last(int id) const;
  std::vector<std::string> All(int id) const;
  // For two options that undo each other: whether the last is `on`. None if neither is given.
  std::optional<bool> Switch(int on, int off) const;
};

// Throws an Error for an unknown or ambiguous option, or a missing or unwanted value.
CommandLine ParseArguments(const CommandSyntax& syntax, std::span<const std::string_view> words);

// As above, but answers `--help` and `--version` itself, and then returns none.
std::optional<CommandLine> ParseCommandLine(const CommandSyntax& syntax,
                                            const Invocation& invocation);

// Answers `--help` or `--version`, and says whether the line held either.
bool AnswerQuestion(const CommandLine& line, const CommandSyntax& syntax,
                    const Invocation& invocation);
// Every applet answers `--help` through this.
void ShowHelp(const CommandSyntax& syntax, const Invocation& invocation);

// The applet's own options, and `--help` and `--version` where it has no rows for them.
std::vector<Option> AllOptions(const CommandSyntax& syntax);

std::string FormatHelp(const CommandSyntax& syntax, std::string_view name);
std::string FormatVersion(const CommandSyntax& syntax);

}  // namespace pwb
