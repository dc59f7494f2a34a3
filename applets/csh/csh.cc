// The life of a shell: start-up files, the main input, and leaving.
#include "applets/csh/csh.h"

#include <unistd.h>

#include <cerrno>

#include "applets/csh/failure.h"
#include "applets/csh/history_keeping.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/shell.h"
#include "applets/csh/special_variables.h"
#include "applets/csh/syntax/checker.h"
#include "applets/csh/terminal/dialogue.h"
#include "applets/csh/terminal/input.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/os/signals.h"
#include "core/os/spawn.h"

namespace pwb::csh {
namespace {

// Returns whether the file is there. Whatever goes wrong in it ends that file only.
bool SourceIfPresent(Shell& shell, const std::string& path) {
  try {
    const Fd file = OpenIfInReach(path);
    if (!file) return false;
    SourceFile(shell, path, file);
  } catch (const Error& error) {
    Report(shell, error);
  } catch (const Interrupt&) {
    if (!shell.options.interactive) throw;
  }
  return true;
}

bool SourceFromHome(Shell& shell, std::string_view name) {
  const std::string_view home = shell.variables.FirstOf("home");
  return !home.empty() && SourceIfPresent(shell, JoinPath(home, name));
}

void LoadHistoryIfPresent(Shell& shell) {
  if (!shell.options.interactive) return;
  try {
    if (Exists(HistoryPath(shell))) LoadHistory(shell, HistoryPath(shell), HistoryLoad::kAppend);
  } catch (const Error& error) {
    Report(shell, error);
  }
}

void ReadStartupFiles(Shell& shell) {
  SourceIfPresent(shell, "/etc/csh.cshrc");
  if (shell.options.login) SourceIfPresent(shell, "/etc/csh.login");
  if (!SourceFromHome(shell, ".tcshrc")) SourceFromHome(shell, ".cshrc");
  LoadHistoryIfPresent(shell);
  if (shell.options.login) SourceFromHome(shell, ".login");
  shell.SetStatus(0);
}

void StartTracing(Shell& shell, Tracing when) {
  if (shell.options.echo == when) shell.switches.echo.Assign("");
  if (shell.options.verbose == when) shell.switches.verbose.Assign("");
}

void RunMainScript(Shell& shell, Script script) {
  if (shell.options.check_only) {
    const std::vector<Error> errors = CheckSyntax(script);
    for (const Error& error : errors) Report(shell, error);
    return shell.SetStatus(errors.empty() ? 0 : 1);
  }
  Frame frame{script, Frame::Kind::kMain, nullptr};
  RunFrame(shell, frame);
  if (frame.exit_status) shell.SetStatus(*frame.exit_status);
}

void RunCommandArgument(Shell& shell, const std::string& command) {
  if ((command.size() - command.find_last_not_of('\\')) % 2 == 0)
    Fail("Argument for -c ends in backslash.");
  if (shell.options.interactive) RecordEvent(shell, command, command);
  shell.dialect.comments = true;
  RunMainScript(shell, Script("", command));
}

// A file is read whole, so that rewriting it cannot derail the run; a pipe as its lines arrive.
void RunScriptFile(Shell& shell, const std::string& path) {
  Fd file = TryOpen(path);
  if (!file) FailSystem(path, errno);
  const FileStatus status = StatusOf(file.get(), path);
  if (S_ISDIR(status.st_mode)) FailSystem(path, EISDIR);
  if (S_ISREG(status.st_mode)) {
    Script script(path, CleanProgramText(ReadAll(file.get(), path)));
    file = Fd();
    return RunMainScript(shell, std::move(script));
  }
  DescriptorInput input(file.get(), shell.io);
  RunMainScript(shell, Script(path, input));
}

void RunMainInput(Shell& shell) {
  const Options& options = shell.options;
  if (options.command) return RunCommandArgument(shell, *options.command);
  if (options.script) return RunScriptFile(shell, *options.script);
  if (options.interactive && !options.check_only) return Converse(shell);
  DescriptorInput input(kStandardInput, shell.io);
  RunMainScript(shell, Script("<stdin>", input));
}

void Start(Shell& shell) {
  shell.pid = getpid();
  shell.is_detached = SignalIsIgnored(SIGINT);
  SetSignalHandler(SIGCHLD, SIG_DFL);  // If it were ignored, children's statuses would be lost.
  try {
    shell.own_path = OwnExecutable();
  } catch (const Error&) {
    shell.own_path.clear();  // The applets then do not stand in for missing programs.
  }
  InitializeVariables(shell);
  if (shell.options.interactive) BecomeInteractive(shell);
  StartTracing(shell, Tracing::kFromStart);
  if (!shell.options.skip_startup && !shell.options.check_only) ReadStartupFiles(shell);
  StartTracing(shell, Tracing::kAfterStartupFiles);
}

void Leave(Shell& shell) {
  SaveHistoryAtExit(shell);
  if (shell.options.login && !shell.options.skip_startup && !shell.options.check_only) {
    SourceIfPresent(shell, "/etc/csh.logout");
    SourceFromHome(shell, ".logout");
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  std::optional<Options> options = ParseOptions(invocation);
  if (!options) return 0;
  Shell shell(*std::move(options));
  const int status = RunToExit(shell, [&shell] {
    Start(shell);
    RunMainInput(shell);
  });
  RunToExit(shell, [&shell] { Leave(shell); });
  shell.jobs.EndJobControl();
  return status;
}

}  // namespace pwb::csh
