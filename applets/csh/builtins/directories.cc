// The current directory and the stack.
#include <algorithm>

#include "applets/csh/builtins/builtins.h"
#include "applets/csh/expand/file_names.h"
#include "applets/csh/run/directory_keeping.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/run/programs.h"
#include "applets/csh/run/prompt.h"
#include "applets/csh/state/special_variables.h"
#include "core/base/check.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

struct DirectoryArguments {
  bool Has(char flag) const { return Contains(flags, flag); }

  std::string flags;
  std::optional<std::string> operand;
};

DirectoryArguments ParseDirectoryArguments(const Call& call, std::string_view letters,
                                           std::string_view usage) {
  const auto reject = [&] {
    FailWith(ErrorKind::kUsage, {"Usage: ", call.name(), " [-", letters, ']', usage, '.'});
  };
  DirectoryArguments parsed;
  bool flags_ended = false;
  for (const Field& word : call.ExpandedArguments()) {
    if (parsed.operand == "-") reject();
    if (parsed.operand) call.Reject("Too many arguments.");
    if (flags_ended || word.text.size() < 2 || word.text[0] != '-') {
      parsed.operand = word.text;
    } else if (word.text == "--") {
      flags_ended = true;
    } else {
      if (word.text.find_first_not_of(letters, 1) != std::string_view::npos) reject();
      parsed.flags += word.text;
    }
  }
  return parsed;
}

void PrintStack(Shell& shell, const DirectoryArguments& arguments) {
  std::string text;
  for (size_t i = 0; i < shell.state.directories.size(); ++i) {
    const std::string& path = shell.state.directories[i];
    const std::string shown = arguments.Has('l') ? path : AbbreviateHome(shell, path);
    text += arguments.Has('v') ? Concat(i, '\t', shown, '\n') : shown + ' ';
  }
  shell.io.Write(arguments.Has('v') ? text : text + '\n');
}

void PrintStackUnlessSilent(Shell& shell, const DirectoryArguments& arguments) {
  if (!arguments.flags.empty() || !shell.state.variables.IsSet("pushdsilent"))
    PrintStack(shell, arguments);
}

// The absolute name of `path`. Links stay in it, but `..` leads to a link's real parent unless
// `lexical`.
std::string AbsoluteName(const std::string& current, std::string_view path, bool lexical) {
  std::string name = path.starts_with('/') || current == "/" ? "" : current;
  for (const std::string_view part : Split(path, '/')) {
    if (part == "..") {
      if (!lexical && ReadLink(name)) name = RealPath(name).value_or(name);
      name.resize(std::min(name.rfind('/'), name.size()));
    } else if (!part.empty() && part != ".") {
      Append(name, '/', part);
    }
  }
  return name.empty() ? "/" : name;
}

bool TryMoveTo(Shell& shell, const std::string& path) {
  RememberOwnFile(shell);
  return TryChangeDirectory(path);
}

// Returns the new directory's name; none, with a Cause, if it cannot be entered.
std::optional<std::string> TryEnter(Shell& shell, const std::string& path) {
  const std::string_view symlinks = shell.state.variables.FirstOf("symlinks");
  const bool lexical = symlinks == "ignore" || symlinks == "expand";
  std::string name = AbsoluteName(shell.state.directories[0], path, lexical);
  if (!TryMoveTo(shell, lexical ? name : path)) return std::nullopt;
  const bool needs_real_name = symlinks == "chase" || !shell.state.directories[0].starts_with('/');
  return needs_real_name ? RealPath(".").value_or(name) : name;
}

struct Arrival {
  std::string name;
  bool was_searched = false;  // So the user should be told where it is.
};

// Tries the path itself, then `cdpath`, and then a variable of that name.
Arrival Enter(Shell& shell, const std::string& path) {
  if (std::optional<std::string> name = TryEnter(shell, path)) return {*std::move(name)};
  const Cause cause = Cause::Last();
  std::vector<std::string> others;
  if (!path.empty() && !path.starts_with('/') && !path.starts_with("./") &&
      !path.starts_with("../")) {
    for (const std::string& folder : shell.state.variables.WordsOf("cdpath"))
      others.push_back(JoinPath(folder, path));
  }
  const std::string_view value = shell.state.variables.FirstOf(path);
  if (value.starts_with('/') || value.starts_with('.')) others.emplace_back(value);
  for (const std::string& other : others) {
    if (std::optional<std::string> name = TryEnter(shell, other)) return {*std::move(name), true};
  }
  FailSystem(path, cause);
}

Arrival EnterOperand(const Call& call, const std::optional<std::string>& operand) {
  Shell& shell = call.shell;
  if (operand)
    return Enter(shell,
                 *operand == "-" ? std::string(shell.state.variables.FirstOf("owd")) : *operand);
  if (shell.state.variables.FirstOf("home").empty()) call.Reject("No home directory.");
  std::optional<std::string> name =
      TryEnter(shell, std::string(shell.state.variables.FirstOf("home")));
  if (!name) call.Reject("Can't change to home directory.");
  return {*std::move(name)};
}

// `stack` starts with the directory that has been entered.
void Settle(Shell& shell, std::vector<std::string> stack) {
  PWB_CHECK(!stack.empty());
  shell.state.variables["owd"].Assign(shell.state.directories[0]);
  shell.state.directories = std::move(stack);
  shell.state.variables["cwd"].Assign(shell.state.directories[0]);
  shell.state.variables["dirstack"].Assign(shell.state.directories);
  SetEnvironment(shell.state, "PWD", shell.state.directories[0]);
  RunHook(shell, "cwdcmd");
}

void EnterTop(Shell& shell, std::vector<std::string> stack) {
  if (!TryMoveTo(shell, stack[0])) FailSystem(stack[0], Cause::Last());
  Settle(shell, std::move(stack));
}

void ReplaceTop(Shell& shell, std::string name) {
  std::vector<std::string> stack = shell.state.directories;
  stack[0] = std::move(name);
  Settle(shell, std::move(stack));
}

// The n of an operand `+n`.
std::optional<ptrdiff_t> StackIndex(const Call& call, const std::optional<std::string>& operand) {
  if (!operand || !operand->starts_with('+')) return std::nullopt;
  const std::optional<int64_t> index = ParseInteger(std::string_view(*operand).substr(1));
  if (!index || *index < 0) return std::nullopt;
  if (*index >= std::ssize(call.shell.state.directories))
    call.Reject("Directory stack not that deep.");
  return index;
}

void Cd(const Call& call) {
  const DirectoryArguments arguments = ParseDirectoryArguments(call, "plvn", "[-|<dir>]");
  if (!arguments.operand && !call.shell.state.variables.IsSet("cdtohome"))
    call.Reject("Too few arguments.");
  Arrival arrival = EnterOperand(call, arguments.operand);
  ReplaceTop(call.shell, std::move(arrival.name));
  if (arrival.was_searched || !arguments.flags.empty())
    PrintStackUnlessSilent(call.shell, arguments);
}

void Pushd(const Call& call) {
  Shell& shell = call.shell;
  const DirectoryArguments arguments = ParseDirectoryArguments(call, "plvn", " [-|<dir>|+<n>]");
  std::vector<std::string> stack = shell.state.directories;
  if (const std::optional<ptrdiff_t> index = StackIndex(call, arguments.operand)) {
    const auto chosen = stack.begin() + *index;
    std::rotate(stack.begin(), chosen,
                shell.state.variables.IsSet("dextract") ? chosen + 1 : stack.end());
    EnterTop(shell, std::move(stack));
  } else if (!arguments.operand && !shell.state.variables.IsSet("pushdtohome")) {
    if (stack.size() < 2) call.Reject("No other directory.");
    std::swap(stack[0], stack[1]);
    EnterTop(shell, std::move(stack));
  } else {
    const std::string name = EnterOperand(call, arguments.operand).name;
    if (shell.state.variables.IsSet("dunique")) std::erase(stack, name);
    stack.insert(stack.begin(), name);
    Settle(shell, std::move(stack));
  }
  PrintStackUnlessSilent(shell, arguments);
}

void Popd(const Call& call) {
  Shell& shell = call.shell;
  const DirectoryArguments arguments = ParseDirectoryArguments(call, "plvn", " [-|+<n>]");
  const std::optional<ptrdiff_t> index = StackIndex(call, arguments.operand);
  if (arguments.operand && !index) call.Reject("Bad directory.");
  if (shell.state.directories.size() < 2) call.Reject("Directory stack empty.");
  if (index.value_or(0) == 0) {
    EnterTop(shell, {shell.state.directories.begin() + 1, shell.state.directories.end()});
  } else {
    shell.state.directories.erase(shell.state.directories.begin() + *index);
    shell.state.variables["dirstack"].Assign(shell.state.directories);
  }
  PrintStackUnlessSilent(shell, arguments);
}

void Dirs(const Call& call) {
  Shell& shell = call.shell;
  const DirectoryArguments arguments = ParseDirectoryArguments(call, "plvnSLc", "");
  if (arguments.Has('S') || arguments.Has('L')) {
    const std::string path = arguments.operand.value_or(DirectoriesPath(shell));
    if (arguments.Has('S')) return SaveDirectories(shell, path);
    const Fd file = TryOpen(path);
    if (!file) FailSystem(path, Cause::Last());
    return LoadDirectories(shell, path, file);
  }
  if (arguments.operand) FailWith(ErrorKind::kUsage, {"Usage: dirs [-plvnSLc]."});
  if (!arguments.Has('c')) return PrintStack(shell, arguments);
  shell.state.directories.resize(1);
  shell.state.variables["dirstack"].Assign(shell.state.directories);
}

constexpr Builtin kDirectoryBuiltins[] = {
    {"cd", Cd}, {"chdir", Cd}, {"pushd", Pushd}, {"popd", Popd}, {"dirs", Dirs},
};

}  // namespace

std::span<const Builtin> DirectoryBuiltins() { return kDirectoryBuiltins; }

bool TryImplicitCd(Shell& shell, Fields words) {
  if (words.size() != 1) return false;
  const std::string_view typed = words[0].text;
  const std::optional<std::string> path =
      words[0].marks != nullptr ? ExpandTilde(shell.expansion, typed) : std::string(typed);
  if (!path || !IsDirectory(*path) || FindOnPath(shell, *path)) return false;
  if (shell.state.switches.implicitcd.first() == "verbose")
    shell.io.Write(Concat("cd ", typed, '\n'));
  ReplaceTop(shell, Enter(shell, *path).name);
  shell.state.SetStatus(0);
  return true;
}

}  // namespace pwb::csh
