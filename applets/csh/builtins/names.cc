// The builtins that define and explain the names of commands.

#include "applets/csh/builtins/builtins.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/run/programs.h"
#include "applets/csh/run/reporting.h"
#include "core/os/path.h"
#include "core/os/spawn.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

void Alias(const Call& call) {
  Shell& shell = call.shell;
  if (call.arguments().empty()) {
    for (const std::string& name : shell.aliases.SortedNames())
      shell.io.Write(FormatDefinition(name, *shell.aliases.Find(name)));
    return;
  }
  const std::string_view name = call.words[1].text;
  if (call.words.size() > 2) {
    if (name == "beepcmd" && shell.settings.interactive)
      Report(shell, Error("beepcmd: A command in place of the bell is not supported."));
    if (name == "alias" || name == "unalias") Fail(name, ": Too dangerous to alias that.");
    shell.aliases.Define(name,
                         TextsOf(Expand(shell.expansion, call.words.subspan(2), call.name())));
  } else if (const Definitions::Words* words = shell.aliases.Find(name)) {
    shell.io.Write(Join(*words, " ") + '\n');
  }
}

void Unalias(const Call& call) {
  for (const Field& pattern : call.arguments()) call.shell.aliases.RemoveMatching(pattern.text);
}

std::string FormatRules(const Definitions::Words& rules) {
  return Concat('\'', Join(rules, "' '"), "'\n");
}

void Complete(const Call& call) {
  Definitions& completions = call.shell.completions;
  if (call.arguments().empty()) {
    for (const std::string& name : completions.SortedNames())
      call.shell.io.Write(Concat(name, '\t', FormatRules(*completions.Find(name))));
  } else if (call.words.size() > 2) {
    completions.Define(call.words[1].text, TextsOf(call.words.subspan(2)));
  } else if (const Definitions::Words* rules = completions.Find(call.words[1].text)) {
    call.shell.io.Write(FormatRules(*rules));
  }
}

void Uncomplete(const Call& call) {
  for (const Field& pattern : call.arguments()) call.shell.completions.RemoveMatching(pattern.text);
}

std::optional<std::string> DescribeCommand(const Shell& shell, const Field& word) {
  const std::string name(word.text);
  if (const Definitions::Words* alias = word.quoted ? nullptr : shell.aliases.Find(name))
    return Concat(name, ": \t aliased to ", Join(*alias, " "));
  if (shell.builtins.Find(name) != nullptr) return Concat(name, ": shell built-in command.");
  if (Contains(name, '/')) return IsExecutableFile(name) ? std::optional(name) : std::nullopt;
  if (std::optional<std::string> path = FindOnPath(shell, name)) return path;
  if (const auto own_path = FindOwnApplet(shell, name)) return Concat(*own_path, ' ', name);
  return std::nullopt;
}

void Which(const Call& call) {
  for (const Field& word : call.ExpandedArguments()) {
    const std::optional<std::string> description = DescribeCommand(call.shell, word);
    call.shell.io.Write(description.value_or(Concat(word.text, ": Command not found.")) + '\n');
    if (!description) call.shell.state.SetStatus(1);
  }
}

void Where(const Call& call) {
  Shell& shell = call.shell;
  for (const Field& word : call.ExpandedArguments()) {
    std::string text;
    if (const Definitions::Words* alias = shell.aliases.Find(word.text))
      Append(text, word.text, " is aliased to ", Join(*alias, " "), '\n');
    if (shell.builtins.Find(word.text) != nullptr)
      Append(text, word.text, " is a shell built-in\n");
    for (const std::string& path : FindAllOnPath(shell, word.text)) Append(text, path, '\n');
    if (const auto own_path = FindOwnApplet(shell, word.text))
      Append(text, *own_path, ' ', word.text, '\n');
    shell.io.Write(text);
    if (text.empty()) shell.state.SetStatus(1);
  }
}

void ListBuiltins(const Call& call) {
  call.shell.io.Write(Join(call.shell.builtins.SortedNames(), "\n") + '\n');
}

void Hashstat(const Call& call) {
  call.shell.io.Write("Commands are not hashed: the path is searched for each one.\n");
}

// Start-up files call these, though there is no hash to refresh.
void Accept(const Call&) {}

constexpr Builtin kNameBuiltins[] = {
    {"alias", Alias},
    {"unalias", Unalias, 1},
    {"complete", Complete},
    {"uncomplete", Uncomplete, 1},
    {"which", Which, 1, Builtin::kAny, Builtin::kOnlyPrints},
    {"where", Where, 1, Builtin::kAny, Builtin::kOnlyPrints},
    {"builtins", ListBuiltins, 0, 0, Builtin::kOnlyPrints},
    {"hashstat", Hashstat, 0, 0, Builtin::kOnlyPrints},
    {"rehash", Accept, 0, 0},
    {"unhash", Accept, 0, 0},
};

}  // namespace

std::span<const Builtin> NameBuiltins() { return kNameBuiltins; }

}  // namespace pwb::csh
