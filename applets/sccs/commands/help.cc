
#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "core/base/check.h"
#include "core/os/fd.h"
#include "core/os/reader.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

std::string ListCommands(Commands commands) {
  constexpr size_t kNameWidth = 10;
  std::string text = "\nCommands:\n";
  for (const Command* command : commands) {
    PWB_CHECK(command->name.size() < kNameWidth);
    Append(text, "  ", command->name, std::string(kNameWidth - command->name.size(), ' '),
           command->syntax.summary, '\n');
  }
  return text;
}

std::string Explain(Commands commands, std::string_view topic) {
  if (const Command* const command = FindCommand(commands, topic)) {
    return FormatHelp(command->syntax, Concat("sccs ", topic)) +
           (command == &kHelp ? ListCommands(commands) : "");
  }
  std::optional<std::string> explanation = ExplainCode(topic);
  if (!explanation) Fail(Fault::kNoHelp, topic);
  return *std::move(explanation);
}

std::string AskForTopic(Writer& out) {
  if (IsTerminal(kStandardInput)) {
    out.Write("message code or command? ");
    out.Flush();
  }
  Reader input(kStandardInput, "standard input");
  const std::string_view topic = Trim(input.ReadLine().value_or(""));
  return std::string(topic.empty() ? "help" : topic);
}

int RunHelp(Session& session, const CommandLine& line) {
  std::vector<std::string> topics = line.All(kOperand);
  if (topics.empty()) topics.push_back(AskForTopic(session.out()));
  std::string_view gap;
  for (const std::string& topic : topics) {
    if (session.Attempt("", [&] {
          session.out().Print(gap, topic, ":\n", Explain(session.commands(), topic));
        }))
      gap = "\n";
  }
  return session.status();
}

}  // namespace

constexpr Command kHelp = {
    "help",
    {"[COMMAND | CODE]...", "Explain commands, and the codes that end messages.", {}},
    RunHelp,
    Command::Operands::kAsTyped};

}  // namespace pwb::sccs
