#include "applets/csh/state/special_variables.h"

#include <algorithm>
#include <cstdlib>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/failure.h"
#include "applets/csh/state/unsupported.h"
#include "core/os/accounts.h"
#include "core/os/environment.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/os/terminal.h"
#include "core/text/utf8.h"

namespace pwb::csh {
namespace {

struct Mirror {
  std::string_view shell_name;
  std::string_view environment_name;
};

constexpr Mirror kMirrors[] = {{"path", "PATH"}, {"home", "HOME"},   {"term", "TERM"},
                               {"user", "USER"}, {"group", "GROUP"}, {"shlvl", "SHLVL"}};

void MirrorIntoShell(State& state, const Mirror& mirror, std::string_view value) {
  Variable& variable = state.variables[mirror.shell_name];
  if (mirror.shell_name != "path") return variable.Assign(value);
  std::vector<std::string> folders;
  for (const std::string_view folder : Split(value, ':'))
    folders.emplace_back(folder.empty() ? "." : folder);
  variable.Assign(std::move(folders));
}

// The runtime reads these from the environment of the process.
void UpdateLocale(State& state, const Variable& variable) {
  const std::string& name = variable.name();
  constexpr std::string_view kNames[] = {"LANG", "LC_ALL", "LC_CTYPE", "TERM", "TZ", "TZDIR"};
  if (std::ranges::count(kNames, name) == 0) return;
  if (variable.exported()) {
    setenv(name.c_str(), variable.exported()->c_str(), 1);
  } else {
    unsetenv(name.c_str());
  }
  state.utf8 = LocaleIsUtf8();
}

void ExportByDefault(State& state, std::string_view name, std::string_view value) {
  if (!state.variables.Exported(name)) SetEnvironment(state, name, value);
}

void ImportEnvironment(const Settings& settings, State& state) {
  Variables& variables = state.variables;
  for (const std::string_view text : OwnEnvironment()) {
    const size_t equals = text.find('=');
    if (equals != std::string_view::npos)
      variables.Export(variables[text.substr(0, equals)], text.substr(equals + 1));
  }
  variables["path"].Assign(std::vector<std::string>{"/usr/local/bin", "/usr/bin", "/bin"});
  for (const Mirror& mirror : kMirrors) {
    if (const auto value = variables.Exported(mirror.environment_name))
      MirrorIntoShell(state, mirror, *value);
    variables[mirror.shell_name].watched = true;
  }
  const int64_t outer_level =
      settings.login ? 0 : ParseInteger(variables.FirstOf("shlvl")).value_or(0);
  SetEnvironment(state, "SHLVL", Concat(outer_level % INT32_MAX + 1));
  state.utf8 = LocaleIsUtf8();
}

// A user without an account goes by number, as SCCS then records in its deltas.
std::string NameOfUser(uid_t uid) {
  const std::optional<User> user = FindUser(uid);
  return user ? user->name : Concat(uid);
}

void DescribeUser(State& state) {
  Variables& variables = state.variables;
  variables["uid"].AssignNumber(RealUserId());
  variables["euid"].AssignNumber(EffectiveUserId());
  variables["gid"].AssignNumber(RealGroupId());
  variables["euser"].Assign(NameOfUser(EffectiveUserId()));
  std::string name(variables.Exported("USER").value_or(variables.Exported("LOGNAME").value_or("")));
  if (name.empty()) name = NameOfUser(RealUserId());
  ExportByDefault(state, "USER", name);
  ExportByDefault(state, "LOGNAME", name);
  if (!variables.Exported("GROUP"))
    SetEnvironment(state, "GROUP", FindGroupName(RealGroupId()).value_or(Concat(RealGroupId())));
}

void DescribeMachine(State& state) {
  const SystemNames machine = FindSystemNames();
  SetEnvironment(state, "HOSTTYPE", Concat(machine.machine, "-linux"));
  SetEnvironment(state, "VENDOR", "unknown");
  SetEnvironment(state, "OSTYPE", "linux");
  SetEnvironment(state, "MACHTYPE", machine.machine);
  SetEnvironment(state, "HOST", machine.host);
  state.variables["tcsh"].Assign(kTcshRelease);
  state.variables["version"].Assign(TcshVersionLine() + ",pwb");
  const std::string terminal = TerminalName(kStandardInput).value_or("");
  std::string_view tty = terminal;
  ConsumePrefix(tty, "/dev/");
  state.variables["tty"].Assign(tty);
}

// PWD is preferred, since it keeps the symbolic links by which the folder was reached.
std::string StartingDirectory(const State& state) {
  std::string given(state.variables.Exported("PWD").value_or(""));
  const std::optional<FileStatus> named = TryStatus(given.c_str());
  const std::optional<FileStatus> here = TryStatus(".");
  if (given.starts_with('/') && named && here && AreOneFile(*named, *here)) return given;
  return RealPath(".").value_or(".");
}

std::string ShellPath(const Settings& settings, const State& state) {
  const std::string_view preferred = state.variables.Exported("SHELL").value_or("");
  if (preferred.ends_with("csh")) return std::string(preferred);
  const std::string_view program = settings.program;
  return program.starts_with('/') ? std::string(program) : Concat("/bin/", settings.name);
}

void SetDefaults(const Settings& settings, State& state) {
  Variables& variables = state.variables;

  for (const char* name : {"addsuffix", "anyerror", "cdtohome", "csubstnonl", "owd"})
    variables[name].Assign("");
  for (const char* name : {"backslash_quote", "dirstack", "histchars", "status"})
    variables[name].watched = true;
  variables["argv"].Assign(settings.arguments);
  variables["echo_style"].Assign(settings.name == "tcsh" ? "both" : "bsd");
  variables["history"].Assign("100");
  variables["shell"].Assign(ShellPath(settings, state));
  if (settings.command) variables["command"].Assign(*settings.command);
  if (settings.login) variables["loginsh"].Assign("");
  if (settings.interactive) {
    variables["prompt"].Assign("%# ");
    variables["prompt3"].Assign("CORRECT>%R (y|n|e|a)? ");
  }
  if (!settings.command && !settings.script)
    variables["prompt2"].Assign(settings.traditional ? "? " : "%R? ");
  state.SetStatus(0);
}

}  // namespace

void InitializeVariables(const Settings& settings, State& state) {
  ImportEnvironment(settings, state);
  DescribeUser(state);
  DescribeMachine(state);
  SetDefaults(settings, state);
  WatchUnsupported(settings, state.variables);
  state.directories = {StartingDirectory(state)};
  state.variables["cwd"].Assign(state.directories[0]);
  state.variables["dirstack"].Assign(state.directories);
  SetEnvironment(state, "PWD", state.directories[0]);
}

void CheckVariableName(std::string_view name, std::string_view builtin) {
  if (name.empty() || !IsNameStart(name[0]))
    FailSyntax(builtin, ": Variable name must begin with a letter.");
  if (NameSize(name) < name.size())
    FailSyntax(builtin, ": Variable name must contain alphanumeric characters.");
}

Variables::Pin WritableVariable(State& state, std::string_view name, std::string_view builtin) {
  CheckVariableName(name, builtin);
  Variables::Pin variable(state.variables, name);
  if (variable->read_only) Fail(builtin, ": $", name, " is read-only.");
  return variable;
}

void ActOnChange(State& state, Variable& variable) {
  const std::string& name = variable.name();
  if (name == "status") {
    state.status = static_cast<int>(ParseInteger(variable.first()).value_or(0));
  } else if (name == "backslash_quote") {
    state.dialect.backslash_quote = variable.is_set();
  } else if (name == "histchars") {
    state.dialect.history_char = variable.first().empty() ? '!' : variable.first()[0];
    state.dialect.quick_char = variable.first().size() < 2 ? '^' : variable.first()[1];
  } else if (name == "dirstack") {
    state.directories.resize(1);
    state.directories.insert(state.directories.end(), variable.words().begin(),
                             variable.words().end());
  }
  for (const Mirror& mirror : kMirrors) {
    if (name != mirror.shell_name || !variable.is_set()) continue;
    Variable& twin = state.variables[mirror.environment_name];
    state.variables.Export(twin, Join(variable.words(), name == "path" ? ":" : " "));
    UpdateLocale(state, twin);
  }
}

void SetEnvironment(State& state, std::string_view name, std::string_view value) {
  Variable& variable = state.variables[name];
  state.variables.Export(variable, value);
  for (const Mirror& mirror : kMirrors) {
    if (name == mirror.environment_name) MirrorIntoShell(state, mirror, *variable.exported());
  }
  UpdateLocale(state, variable);
}

void UnsetEnvironment(State& state, Variable& variable) {
  state.variables.Unexport(variable);
  UpdateLocale(state, variable);
}

}  // namespace pwb::csh
