#include "applets/sccs/commands/command.h"

#include <algorithm>

#include "applets/sccs/base/faults.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

bool TakesMrs(const Command& command) {
  return std::ranges::count(command.syntax.options, "MRS", &Option::value) > 0;
}

// The old sccsdiff gives pr every option but -r, so no table can list them.
std::vector<Argument> TakePrOptions(std::vector<std::string_view>& words) {
  std::vector<Argument> options;
  std::erase_if(words, [&](std::string_view word) {
    const bool for_pr = word.size() > 1 && word[0] == '-' && word[1] != '-' && word[1] != 'r';
    if (for_pr) options.push_back({kPrOption, word, true});
    return for_pr;
  });
  return options;
}

}  // namespace

const Command* FindCommand(Commands commands, std::string_view name) {
  const auto found = std::ranges::find(commands, name, &Command::name);
  return found == commands.end() ? nullptr : *found;
}

CommandLine ParseWords(const Command& command, std::span<const std::string_view> words,
                       bool traditional) {
  std::vector<std::string_view> ours(words.begin(), words.end());
  // The last word is the file, so a bare -m before it is an empty list.
  if (TakesMrs(command) && ours.size() >= 2 && ours.end()[-2] == "-m") ours.end()[-2] = "-m ";
  traditional |= std::ranges::count(ours, "--traditional") > 0;
  std::vector<Argument> for_pr;
  if (traditional && &command == &kSccsdiff) for_pr = TakePrOptions(ours);
  try {
    CommandLine line = ParseArguments(command.syntax, ours);
    line.arguments.insert(line.arguments.end(), for_pr.begin(), for_pr.end());
    return line;
  } catch (const Error& error) {
    throw error.WithMessage(Describe(Fault::kUsage, error.message()))
        .WithStatus(command.usage_status);
  }
}

bool HasAnyOf(const CommandLine& line, std::string_view letters) {
  return std::ranges::any_of(letters, [&](char letter) { return line.Has(letter); });
}

CommandLine KeepOptions(const CommandLine& line, std::string_view letters) {
  CommandLine kept = line;
  std::erase_if(kept.arguments, [letters](const Argument& argument) {
    return argument.id != kOperand &&
           (argument.id >= kTraditional || !Contains(letters, static_cast<char>(argument.id)));
  });
  return kept;
}

Sid RequiredSid(const CommandLine& line) {
  const std::optional<std::string_view> text = line.Last('r');
  if (!text) Fail(Fault::kUsage, "-r must name the delta");
  return Sid::ParseComplete(*text);
}

}  // namespace pwb::sccs
