#include "applets/csh/special_variables.h"

#include <sys/utsname.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <ctime>

#include "applets/csh/failure.h"
#include "applets/csh/syntax/characters.h"
#include "core/os/accounts.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/text/utf8.h"

namespace pwb::csh {
namespace {

struct Mirror {
  std::string_view shell_name;
  std::string_view environment_name;
};

constexpr Mirror kMirrors[] = {{"path", "PATH"}, {"home", "HOME"},   {"term", "TERM"},
                               {"user", "USER"}, {"group", "GROUP"}, {"shlvl", "SHLVL"}};

void MirrorIntoShell(Shell& shell, const Mirror& mirror, std::string_view value) {
  Variable& variable = shell.variables[mirror.shell_name];
  if (mirror.shell_name != "path") return variable.Assign(value);
  std::vector<std::string> folders;
  for (const std::string_view folder : Split(value, ':'))
    folders.emplace_back(folder.empty() ? "." : folder);
  variable.Assign(std::move(folders));
}

// The C library reads these for itself.
void UpdateLocale(Shell& shell, const Variable& variable) {
  const std::string& name = variable.name();
  if (name != "LANG" && name != "LC_ALL" && name != "LC_CTYPE" && name != "TZ" && name != "TERM")
    return;
  if (variable.exported()) {
    setenv(name.c_str(), variable.exported()->c_str(), 1);
  } else {
    unsetenv(name.c_str());
  }
  if (name == "TZ") tzset();
  shell.utf8 = LocaleIsUtf8();
}

void ExportByDefault(Shell& shell, std::string_view name, std::string_view value) {
  if (!shell.variables.Exported(name)) SetEnvironment(shell, name, value);
}

void ImportEnvironment(Shell& shell) {
  Variables& variables = shell.variables;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    const size_t equals = text.find('=');
    if (equals != std::string_view::npos)
      variables.Export(variables[text.substr(0, equals)], text.substr(equals + 1));
  }
  variables["path"].Assign(std::vector<std::string>{"/usr/local/bin", "/usr/bin", "/bin"});
  for (const Mirror& mirror : kMirrors) {
    if (const auto value = variables.Exported(mirror.environment_name))
      MirrorIntoShell(shell, mirror, *value);
    variables[mirror.shell_name].watched = true;
  }
  const int64_t outer_level =
      shell.options.login ? 0 : ParseInteger(variables.FirstOf("shlvl")).value_or(0);
  SetEnvironment(shell, "SHLVL", Concat(outer_level % INT32_MAX + 1));
  shell.utf8 = LocaleIsUtf8();
}

// A user without an account goes by number, as SCCS then records in its deltas.
std::string NameOfUser(uid_t uid) {
  const std::optional<User> user = FindUser(uid);
  return user ? user->name : Concat(uid);
}

void DescribeUser(Shell& shell) {
  Variables& variables = shell.variables;
  variables["uid"].AssignNumber(getuid());
  variables["euid"].AssignNumber(geteuid());
  variables["gid"].AssignNumber(getgid());
  variables["euser"].Assign(NameOfUser(geteuid()));
  std::string name(variables.Exported("USER").value_or(variables.Exported("LOGNAME").value_or("")));
  if (name.empty()) name = NameOfUser(getuid());
  ExportByDefault(shell, "USER", name);
  ExportByDefault(shell, "LOGNAME", name);
  if (!variables.Exported("GROUP"))
    SetEnvironment(shell, "GROUP", FindGroupName(getgid()).value_or(Concat(getgid())));
}

void DescribeMachine(Shell& shell) {
  utsname machine{};
  uname(&machine);
  SetEnvironment(shell, "HOSTTYPE", Concat(machine.machine, "-linux"));
  SetEnvironment(shell, "VENDOR", "unknown");
  SetEnvironment(shell, "OSTYPE", "linux");
  SetEnvironment(shell, "MACHTYPE", machine.machine);
  SetEnvironment(shell, "HOST", machine.nodename);
  shell.variables["tcsh"].Assign(kTcshRelease);
  shell.variables["version"].Assign(TcshVersionLine() + ",pwb");
  std::array<char, 64> terminal{};
  std::string_view tty =
      ttyname_r(kStandardInput, terminal.data(), terminal.size()) == 0 ? terminal.data() : "";
  ConsumePrefix(tty, "/dev/");
  shell.variables["tty"].Assign(tty);
}

// PWD is preferred, since it keeps the symbolic links by which the folder was reached.
std::string StartingDirectory(const Shell& shell) {
  std::string given(shell.variables.Exported("PWD").value_or(""));
  const std::optional<FileStatus> named = TryStatus(given.c_str());
  const std::optional<FileStatus> here = TryStatus(".");
  if (given.starts_with('/') && named && here && AreOneFile(*named, *here)) return given;
  return RealPath(".").value_or(".");
}

std::string ShellPath(const Shell& shell) {
  const std::string_view preferred = shell.variables.Exported("SHELL").value_or("");
  if (preferred.ends_with("csh")) return std::string(preferred);
  const std::string_view program = shell.options.program;
  return program.starts_with('/') ? std::string(program) : Concat("/bin/", shell.options.name);
}

void SetDefaults(Shell& shell) {
  Variables& variables = shell.variables;
  const Options& options = shell.options;
  for (const char* name : {"addsuffix", "anyerror", "cdtohome", "csubstnonl", "owd"})
    variables[name].Assign("");
  for (const char* name : {"backslash_quote", "dirstack", "histchars", "status"})
    variables[name].watched = true;
  variables["argv"].Assign(options.arguments);
  variables["echo_style"].Assign(options.name == "tcsh" ? "both" : "bsd");
  variables["history"].Assign("100");
  variables["shell"].Assign(ShellPath(shell));
  if (options.command) variables["command"].Assign(*options.command);
  if (options.login) variables["loginsh"].Assign("");
  if (options.interactive) variables["prompt"].Assign("%# ");
  if (!options.command && !options.script)
    variables["prompt2"].Assign(options.traditional ? "? " : "%R? ");
  shell.SetStatus(0);
}

}  // namespace

void InitializeVariables(Shell& shell) {
  ImportEnvironment(shell);
  DescribeUser(shell);
  DescribeMachine(shell);
  SetDefaults(shell);
  shell.directories = {StartingDirectory(shell)};
  shell.variables["cwd"].Assign(shell.directories[0]);
  shell.variables["dirstack"].Assign(shell.directories);
  SetEnvironment(shell, "PWD", shell.directories[0]);
}

void CheckVariableName(std::string_view name, std::string_view builtin) {
  if (name.empty() || !IsNameStart(name[0]))
    Fail(builtin, ": Variable name must begin with a letter.");
  if (NameSize(name) < name.size())
    Fail(builtin, ": Variable name must contain alphanumeric characters.");
}

Variable& WritableVariable(Shell& shell, std::string_view name, std::string_view builtin) {
  CheckVariableName(name, builtin);
  Variable& variable = shell.variables[name];
  if (variable.read_only) Fail(builtin, ": $", name, " is read-only.");
  return variable;
}

void ActOnChange(Shell& shell, Variable& variable) {
  const std::string& name = variable.name();
  if (name == "status") {
    shell.status = static_cast<int>(ParseInteger(variable.first()).value_or(0));
  } else if (name == "backslash_quote") {
    shell.dialect.backslash_quote = variable.is_set();
  } else if (name == "histchars") {
    shell.dialect.history_char = variable.first().empty() ? '!' : variable.first()[0];
  } else if (name == "dirstack") {
    shell.directories.resize(1);
    shell.directories.insert(shell.directories.end(), variable.words().begin(),
                             variable.words().end());
  }
  for (const Mirror& mirror : kMirrors) {
    if (name != mirror.shell_name || !variable.is_set()) continue;
    Variable& twin = shell.variables[mirror.environment_name];
    shell.variables.Export(twin, Join(variable.words(), name == "path" ? ":" : " "));
    UpdateLocale(shell, twin);
  }
}

void SetEnvironment(Shell& shell, std::string_view name, std::string_view value) {
  Variable& variable = shell.variables[name];
  shell.variables.Export(variable, value);
  for (const Mirror& mirror : kMirrors) {
    if (name == mirror.environment_name) MirrorIntoShell(shell, mirror, *variable.exported());
  }
  UpdateLocale(shell, variable);
}

void UnsetEnvironment(Shell& shell, Variable& variable) {
  shell.variables.Unexport(variable);
  UpdateLocale(shell, variable);
}

}  // namespace pwb::csh
