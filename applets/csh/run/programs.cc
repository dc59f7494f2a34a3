// A program is looked for along `$path`, then among our own applets, and is simply tried. Only if
// the kernel refuses it is its first line read, to choose an interpreter for a second attempt.
#include "applets/csh/run/programs.h"

#include <unistd.h>

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/expand/file_names.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/run/questions.h"
#include "core/base/check.h"
#include "core/base/sort.h"
#include "core/os/child.h"
#include "core/os/path.h"
#include "core/os/signals.h"
#include "core/os/spawn.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// A program may have any of these names, so they are refused only if there is none.
constexpr std::string_view kLackedBuiltins[] = {"echotc", "log",    "sched",    "settc",
                                                "setty",  "telltc", "termname", "watchlog"};

// The words are views that a NUL follows.
struct Program {
  std::string path;
  std::vector<const char*> argv;  // Ends with a null.
};

// Tries to run a program, and returns the cause if that failed.
using Attempt = std::function<Cause(const Program&)>;

std::string PathIn(std::string_view directory, std::string_view name) {
  return JoinPath(directory.empty() ? "." : directory, name);
}

[[noreturn]] void FailToRun(std::string_view name, Cause cause) {
  if (!cause.is_missing()) FailSystem(name, cause);
  throw Error::System(name, cause).WithMessage(Concat(name, ": Command not found."));
}

std::string Locate(const Shell& shell, std::string_view name) {
  if (Contains(name, '/')) return std::string(name);
  if (std::optional<std::string> path = FindOnPath(shell, name)) return *std::move(path);
  if (std::optional<std::string> path = FindOwnApplet(shell, name)) return *std::move(path);
  for (const std::string& directory : shell.state.variables.WordsOf("path")) {
    if (!name.empty() && Exists(PathIn(directory, name)))
      FailToRun(PathIn(directory, name), Cause::Denied());
  }
  if (std::ranges::count(kLackedBuiltins, name) > 0)
    Fail(name, ": This builtin of tcsh is not supported.");
  FailToRun(name, Cause::Missing());
}

std::string FirstLineOf(const std::string& path) {
  constexpr size_t kLongestLine = 256;  // As far as the kernel reads.
  const Fd file = OpenIfInReach(path);
  const std::string line = file ? ReadAt(file.get(), 0, kLongestLine, path) : "";
  return line.substr(0, line.find('\n'));
}

// The words that go before a script that the kernel would not run; the first is the path and the
// second argv[0]. A missing interpreter is replaced by our applet of that name.
std::vector<std::string> InterpreterFor(const Shell& shell, const std::string& script,
                                        Cause cause) {
  const std::string line = FirstLineOf(script);
  if (cause == Cause::Missing() && line.starts_with("#!")) {
    std::vector<std::string_view> words = SplitWords(std::string_view(line).substr(2));
    if (words.size() > 1 && BaseName(words[0]) == "env") words.erase(words.begin());
    if (words.empty()) return {};
    const std::optional<std::string> own_path = FindOwnApplet(shell, BaseName(words[0]));
    if (!own_path)
      Fail(script, ": ", line.ends_with('\r') ? line.substr(2) : words[0], ": Command not found.");
    std::vector<std::string> command{*own_path};
    command.insert(command.end(), words.begin(), words.end());
    return command;
  }
  if (!cause.is_unknown_executable_format() || Contains(line, '\0')) return {};
  if (const Definitions::Words* alias = shell.aliases.Find("shell")) {
    std::vector<std::string> command = *alias;
    if (!command.empty()) command.insert(command.begin(), (*alias)[0]);
    return command;
  }
  if (line.starts_with('#')) return {FindOwnApplet(shell, "csh").value_or(""), "csh"};
  if (!Exists(kShellPath))
    Fail(script, ": Needs ", kShellPath, "; a C shell script starts with '#'.");
  return {kShellPath, "sh"};
}

void Launch(Shell& shell, Fields unexpanded, const Attempt& attempt) {
  const Fields words =
      Expand(shell.expansion, ExpandParents(shell.expansion, unexpanded), unexpanded[0].text);
  if (words.empty()) return;
  ConfirmRemovingAll(shell, unexpanded);
  if (shell.state.switches.echo.is_set()) shell.io.WriteError(JoinFields(words) + '\n');
  Program program{Locate(shell, words[0].text), {}};
  program.argv.reserve(words.size() + 1);
  for (const Field& word : words) {
    PWB_CHECK(*(word.text.data() + word.text.size()) == '\0');
    program.argv.push_back(word.text.data());
  }
  program.argv.push_back(nullptr);
  shell.io.Flush();
  Cause cause = attempt(program);
  if (!cause) return;

  const std::vector<std::string> interpreter = InterpreterFor(shell, program.path, cause);
  if (!interpreter.empty()) {
    Program script{interpreter[0], {}};
    for (const std::string& word : std::span(interpreter).subspan(1))
      script.argv.push_back(word.c_str());
    script.argv.push_back(program.path.c_str());
    script.argv.insert(script.argv.end(), program.argv.begin() + 1, program.argv.end());
    cause = attempt(script);
  }
  if (cause) FailToRun(words[0].text, cause);
}

Cause Exec(const Program& program, char* const* environment) {
  execve(program.path.c_str(), const_cast<char* const*>(program.argv.data()), environment);
  return Cause::Last();
}

// Makes the streams descriptors 0, 1 and 2. Errors come first, since they may be going to
// descriptor 1 while the output goes elsewhere.
void InstallStreams(const Streams& streams) {
  if (streams.error != kStandardError) dup2(streams.error, kStandardError);
  if (streams.out != kStandardOutput) dup2(streams.out, kStandardOutput);
  if (streams.in != kStandardInput) dup2(streams.in, kStandardInput);
}

// In a subshell, after InstallStreams.
void ForgetOriginals(Io& io) {
  for (const int fd : {io.streams().in, io.streams().out, io.streams().error}) {
    if (fd > kStandardError) close(fd);
  }
  io = Io();
}

// In a new child, with signals blocked. It writes no memory, which after vfork is the parent's.
void PrepareChild(const Shell& shell, const Job& job) {
  ResetCaughtSignals();
  RestoreInteractiveSignals(shell);
  shell.jobs.EnterGroup(job);
  if (job.placement == Placement::kBackground && !shell.jobs.has_job_control()) {
    std::signal(SIGINT, SIG_IGN);
    std::signal(SIGQUIT, SIG_IGN);
  }
  InstallStreams(shell.io.streams());
}

Cause SpawnInto(Shell& shell, Job& job, const Program& program) {
  char* const* const environment = shell.state.variables.EnvironmentBlock();
  const StartedChild child = StartChild([&](const sigset_t& mask) {
    PrepareChild(shell, job);
    sigprocmask(SIG_SETMASK, &mask, nullptr);
    return Exec(program, environment).number();
  });
  const Cause failure(child.failure);
  if (child.pid < 0) FailSystem("fork", failure);
  if (!failure) shell.jobs.Add(job, child.pid);
  return failure;
}

void AwaitClosing(Pipe pipe) {
  pipe.write_end = Fd();
  char nothing = 0;
  TryReadSome(pipe.read_end.get(), {&nothing, 1});
}

// Returns 0 in the child. Under job control the parent waits until the child is prepared. A late
// child would take the terminal from a job that was started after it, as `b` is in `a | nice b`.
pid_t ForkShell(Shell& shell, Job& job) {
  shell.io.Flush();
  const BlockSignals until_prepared;
  Pipe open_until_prepared = shell.jobs.has_job_control() ? MakePipe() : Pipe{};
  const pid_t child = fork();
  if (child < 0) FailSystem("fork", Cause::Last());
  if (child > 0) {
    shell.jobs.Add(job, child);
    if (shell.jobs.has_job_control()) AwaitClosing(std::move(open_until_prepared));
    return child;
  }
  PrepareChild(shell, job);
  ForgetOriginals(shell.io);
  shell.jobs.Disown();
  shell.self.is_subshell = true;
  shell.settings.interactive = false;
  return 0;
}

}  // namespace

std::optional<std::string> FindOnPath(const Shell& shell, std::string_view name) {
  for (const std::string& directory : shell.state.variables.WordsOf("path")) {
    if (std::string path = PathIn(directory, name); IsExecutableFile(path)) return path;
  }
  return std::nullopt;
}

std::vector<std::string> FindAllOnPath(const Shell& shell, std::string_view name) {
  std::vector<std::string> paths;
  for (const std::string& directory : shell.state.variables.WordsOf("path")) {
    if (std::string path = PathIn(directory, name); IsExecutableFile(path)) paths.push_back(path);
  }
  return paths;
}

std::vector<std::string> CommandNames(const Shell& shell,
                                      absl::FunctionRef<bool(std::string_view)> is_wanted) {
  std::vector<std::string> names = shell.builtins.SortedNames();
  for (std::string& name : shell.aliases.SortedNames()) names.push_back(std::move(name));
  std::erase_if(names, [&](const std::string& name) { return !is_wanted(name); });
  for (const std::string& directory : shell.state.variables.WordsOf("path")) {
    for (std::string& name : ListDirectory(directory).value_or(std::vector<std::string>())) {
      if (is_wanted(name) && IsExecutableFile(PathIn(directory, name)))
        names.push_back(std::move(name));
    }
  }
  SortCompactly(names);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

std::optional<std::string> FindOwnApplet(const Shell& shell, std::string_view name) {
  if (!shell.settings.has_applet(name)) return std::nullopt;
  if (shell.self.own_file && IsExecutableFile(*shell.self.own_file)) return shell.self.own_file;
  try {
    return OwnExecutable();
  } catch (const Error&) {
    return std::nullopt;  // The program is then simply not found.
  }
}

void RememberOwnFile(Shell& shell) {
  if (!shell.self.own_file) shell.self.own_file = OwnFile().value_or("");
}

void StartProgram(Shell& shell, Job& job, Fields words) {
  PWB_CHECK(!shell.jobs.has_job_control());
  Launch(shell, words, [&](const Program& program) { return SpawnInto(shell, job, program); });
}

void BecomeProgram(Shell& shell, Fields words) {
  Launch(shell, words, [&shell](const Program& program) {
    InstallStreams(shell.io.streams());
    return Exec(program, shell.state.variables.EnvironmentBlock());
  });
  throw ExitShell{0};  // The words expanded to nothing.
}

void StartSubshell(Shell& shell, Job& job, int reader, const std::function<void()>& body) {
  if (ForkShell(shell, job) != 0) return;
  if (reader != kNoReader) close(reader);
  if (shell.frame != nullptr) {
    shell.frame->exit_status.reset();
    shell.frame->line_failed = false;
  }
  _exit(RunToExit(shell, body));
}

void RestoreInteractiveSignals(const Shell& shell) {
  if (!shell.settings.interactive) return;
  std::signal(SIGQUIT, SIG_DFL);
  std::signal(SIGTERM, SIG_DFL);
}

}  // namespace pwb::csh
