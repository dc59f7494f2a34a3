// The front end: finds the command, and turns names of working files into those of histories.
#include "applets/sccs/options.h"

#include <cstdlib>

#include "applets/sccs/base/faults.h"
#include "core/os/accounts.h"
#include "core/os/path.h"

namespace pwb::sccs {
namespace {

constexpr std::string_view kCompatibleRelease = "sccs from GNU CSSC 1.4.1";

constexpr Option kFrontEndOptions[] = {
    Letter('d', "ROOT", "find histories below ROOT (default: $PROJECTDIR)"),
    Letter('p', "DIR", "find them in folders called DIR (default: SCCS)"),
    Letter('r', "", "lay aside the rights of a set-user-id interface"),
    {kShowVersion, 'V', "version", "", "show the version"},
    kTraditionalOption,
};

constexpr CommandSyntax kFrontEnd = {
    .usage = "[OPTION]... COMMAND [ARGUMENT]...",
    .summary = "Run an SCCS command on SCCS/s.FILE for each FILE.",
    .options = kFrontEndOptions,
    .options_end_at_operand = true,
    .notes = "`sccs help help' lists the commands.\n",
};

// POSIX lends these no rights through the front end, where anybody could ask for them.
constexpr const Command* kAlwaysAsRealUser[] = {&kAdmin, &kCheck, &kClean, &kDiffs,
                                                &kInfo,  &kRmdel, &kTell};

// $PROJECTDIR is an absolute path, or a user whose home has the sources.
std::string ProjectRoot() {
  const char* const project = std::getenv("PROJECTDIR");
  if (project == nullptr || *project == '\0') return "";
  if (*project == '/') return project;
  if (const std::optional<User> user = FindUser(project)) {
    for (const char* const name : {"src", "source"}) {
      if (std::string root = JoinPath(user->home, name); IsDirectory(root)) return root;
    }
  }
  Fail(Fault::kUsage, Concat("PROJECTDIR: ", project, " is no user with a src or source folder"));
}

// Where the front end looks for histories.
class Layout {
 public:
  explicit Layout(const CommandLine& line)
      : root_(line.Has('d') ? std::string(*line.Last('d')) : ProjectRoot()),
        folder_(line.Last('p').value_or("SCCS")) {}

  // The result refers to `paths`.
  CommandLine Apply(const Command& command, const CommandLine& typed,
                    std::deque<std::string>& paths) const {
    if (command.operands == Command::Operands::kAsTyped) return typed;
    CommandLine line;
    for (Argument argument : typed.arguments) {
      if (argument.id == kOperand) {
        line.arguments.push_back({kTypedOperand, argument.value, true});
        argument.value = paths.emplace_back(HistoryOf(std::string(argument.value)));
      }
      line.arguments.push_back(argument);
    }
    line.arguments.push_back({kHistoryFolder, paths.emplace_back(JoinPath(root_, folder_)), true});
    return line;
  }

 private:
  std::string HistoryOf(const std::string& operand) const {
    if (operand == "-" || IsSFileName(operand) || IsDirectory(operand)) return operand;
    std::string rooted = JoinPath(root_, operand);
    if (IsDirectory(rooted)) return rooted;
    const std::string name = Concat("s.", BaseName(rooted));
    rooted.resize(rooted.size() - BaseName(rooted).size());
    return JoinPath(JoinPath(rooted, folder_), name);
  }

  std::string root_;
  std::string folder_;
};

// Returns true if it has answered `--help` or `--version`.
bool AnswerAs(std::string_view name, const CommandLine& line, CommandSyntax syntax,
              Invocation invocation) {
  syntax.version = kCompatibleRelease;
  invocation.name = name;
  return AnswerQuestion(line, syntax, invocation);
}

std::optional<Settings> ReadThroughFrontEnd(const Invocation& invocation, Commands commands) {
  const std::span<const std::string_view> words = invocation.arguments;
  const CommandLine own = ParseWords({"sccs", kFrontEnd, nullptr}, words, false);
  if (AnswerAs("sccs", own, kFrontEnd, invocation)) return std::nullopt;
  const std::span<const std::string_view> rest = words.last(own.All(kOperand).size());
  const Command* const command = rest.empty() ? nullptr : FindCommand(commands, rest[0]);
  if (command == nullptr) {
    Fail(Fault::kUsage, Concat(rest.empty() ? "no command" : Concat("unknown command ", rest[0]),
                               "; `sccs help help' lists them"));
  }
  const CommandLine line = ParseWords(*command, rest.subspan(1), own.Has(kTraditional));
  if (AnswerAs(Concat("sccs ", command->name), line, command->syntax, invocation))
    return std::nullopt;
  Settings settings{.command = command};
  settings.line = Layout(own).Apply(*command, line, settings.paths);
  settings.traditional = own.Has(kTraditional) || line.Has(kTraditional);
  settings.as_real_user = own.Has('r') || std::ranges::count(kAlwaysAsRealUser, command) > 0;
  return settings;
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation, Commands commands) {
  const Command* const command = FindCommand(commands, invocation.name);
  if (command == nullptr) return ReadThroughFrontEnd(invocation, commands);
  const CommandLine line = ParseWords(*command, invocation.arguments, false);
  if (AnswerAs(command->name, line, command->syntax, invocation)) return std::nullopt;
  return Settings{.command = command, .line = line, .traditional = line.Has(kTraditional)};
}

}  // namespace pwb::sccs
