#include "applets/make/run/job.h"

#include "applets/make/base/lexical.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/os/signals.h"
#include "core/os/spawn.h"

namespace pwb::make {
namespace {

bool IsEmptyCommand(std::string_view text) {
  do {
    text = TrimLeft(text);
  } while (ConsumePrefix(text, "\\\n"));
  return text.empty();
}

// For .ONESHELL. A shell would take the prefixes of the later lines for part of the commands.
std::string JoinAsScript(const std::vector<std::string>& lines, const Shell& shell) {
  std::string script = Join(lines, "\n");
  if (!shell.IsBourneLike()) return script;
  std::vector<std::string_view> pieces = SplitLogicalLines(script);
  for (std::string_view& piece : std::span(pieces).subspan(1)) TakePrefixes(piece);
  return Join(pieces, "\n");
}

std::string DescribeStatus(WaitStatus status) {
  if (status.signal() == 0) return Concat("Error ", status.exit_code());
  const std::string_view name = SignalDescription(status.signal());
  return Concat(name.empty() ? "Signal" : name, status.dumped_core() ? " (core dumped)" : "");
}

}  // namespace

Job::Job(Target& made, Pretence asked, const Database& database, const Settings& settings,
         const Standings& standings)
    : target(made), pretence(asked), variables(made, database, settings) {
  PWB_CHECK(made.recipe != nullptr && !made.recipe->lines.empty());
  variables.ForRecipe([&standings](const Target& input) { return standings[input].changed; });
}

void Job::Expand(Expander& expander, const Modes& modes) {
  const auto within = expander.For(&variables);
  const Recipe& recipe = *target.recipe;
  std::vector<std::string> lines;
  for (const RecipeLine* const line : recipe.lines) {
    const auto at = expander.At(recipe.LocationOf(lines.size()));
    expander.Evaluate(line->Parsed(expander.variables()), lines.emplace_back());
  }
  shell = Shell::Current(expander);
  const auto add = [this](std::string_view text, CommandFlags flags, size_t line) {
    flags = TakePrefixes(text, flags);
    if (flags.recursive || !IsEmptyCommand(text))
      commands.push_back({IsEmptyCommand(text) ? "" : std::string(text), flags, line});
  };
  if (modes.one_shell) {
    CommandFlags flags = recipe.lines[0]->Flags();
    flags.recursive = recipe.CountRecursiveLines() > 0;
    add(JoinAsScript(lines, shell), flags, 0);
    pretended = pretence.any() && commands.empty();
    return;
  }
  // A variable may have put several commands on one line of the recipe.
  for (size_t i = 0; i < lines.size(); ++i) {
    const CommandFlags flags = recipe.lines[i]->Flags();
    const size_t before = commands.size();
    for (const std::string_view text : SplitLogicalLines(lines[i])) add(text, flags, i);
    // As in GNU make, a line that is not run counts as such even if it is empty.
    pretended |= pretence.any() && commands.size() == before;
  }
}

void Job::NoteTimes(Disk& disk) {
  Target* const self = &target;
  for (const Target* const made : target.group != nullptr ? target.Peers() : std::span(&self, 1)) {
    if (!made->file().phony && !made->file().precious)
      times_before.emplace_back(made, disk.TimeOf(made->name));
  }
}

void Job::RemoveHalfMadeFiles(FileSystem& files, Console& console) const {
  std::vector<std::string> messages;  // Printing may fail, so it comes last.
  for (const auto& [made, before] : times_before) {
    const FileFacts facts = files.Examine(made->name.data(), Links::kFollow);
    if (facts.failure && !facts.failure.is_out_of_reach())
      messages.push_back("stat: " + Error::System(made->name, facts.failure).message());
    if (!facts.is_regular || facts.time == before) continue;
    messages.push_back(Concat("*** ", made == &target ? "" : Concat('[', target.name, "] "),
                              "Deleting file '", made->name, '\''));
    if (const Cause failure = files.Remove(made->name.data()))
      messages.push_back("unlink: " + Error::System(made->name, failure).message());
  }
  for (const std::string& message : messages) console.Warn(message);
}

std::string Job::DescribeFailure(WaitStatus status) const {
  const LineLocation at = target.recipe->LocationOf(current().line);
  return Concat('[', Spell(at), ": ", target.name, "] ", DescribeStatus(status));
}

}  // namespace pwb::make
