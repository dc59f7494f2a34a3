// The life of a shell: start-up files, the main input, and leaving.
#include "applets/csh/csh.h"

#include "applets/csh/base/failure.h"
#include "applets/csh/builtins/builtins.h"
#include "applets/csh/options.h"
#include "applets/csh/run/directory_keeping.h"
#include "applets/csh/run/history_keeping.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/run/reporting.h"
#include "applets/csh/run/script_file.h"
#include "applets/csh/run/shell.h"
#include "applets/csh/state/special_variables.h"
#include "applets/csh/syntax/checker.h"
#include "applets/csh/terminal/dialogue.h"
#include "applets/csh/terminal/input.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/os/signals.h"

namespace pwb::csh {
namespace {

// Returns whether the file is there. Whatever goes wrong in it ends that file only.
bool SourceIfPresent(Shell& shell, const std::string& path,
                     decltype(&SourceFile) source = SourceFile) {
  try {
    const Fd file = OpenIfInReach(path);
    if (!file) return false;
    source(shell, path, file);
  } catch (const Error& error) {
    Report(shell, error);
  } catch (const Interrupt&) {
    if (!shell.settings.interactive) throw;
  }
  return true;
}

bool SourceFromHome(Shell& shell, std::string_view name) {
  const std::string_view home = shell.state.variables.FirstOf("home");
  return !home.empty() && SourceIfPresent(shell, JoinPath(home, name));
}

void LoadHistoryIfPresent(Shell& shell) {
  if (!shell.settings.interactive) return;
  try {
    if (Exists(HistoryPath(shell))) LoadHistory(shell, HistoryPath(shell), HistoryLoad::kAppend);
  } catch (const Error& error) {
    Report(shell, error);
  }
}

void ReadStartupFiles(Shell& shell) {
  SourceIfPresent(shell, "/etc/csh.cshrc");
  if (shell.settings.login) SourceIfPresent(shell, "/etc/csh.login");
  if (!SourceFromHome(shell, ".tcshrc")) SourceFromHome(shell, ".cshrc");
  LoadHistoryIfPresent(shell);
  if (shell.settings.login) SourceFromHome(shell, ".login");
  if (shell.settings.login || shell.settings.load_directories)
    SourceIfPresent(shell, DirectoriesPath(shell), LoadDirectories);
  shell.state.SetStatus(0);
}

void StartTracing(Shell& shell, Tracing when) {
  if (shell.settings.echo == when) shell.state.switches.echo.Assign("");
  if (shell.settings.verbose == when) shell.state.switches.verbose.Assign("");
}

void RunMainScript(Shell& shell, Script script) {
  if (shell.settings.check_only) {
    const std::vector<Error> errors = CheckSyntax(script);
    for (const Error& error : errors) Report(shell, error);
    return shell.state.SetStatus(errors.empty() ? 0 : 1);
  }
  Frame frame{script, Frame::Kind::kMain, nullptr};
  RunFrame(shell, frame);
  if (frame.exit_status) shell.state.SetStatus(*frame.exit_status);
}

void RunCommandArgument(Shell& shell, const std::string& command) {
  const size_t last_backslashes = command.size() - (command.find_last_not_of('\\') + 1);
  if (last_backslashes % 2 == 1)
    FailWith(ErrorKind::kUsage, {"Argument for -c ends in backslash."});
  if (shell.settings.interactive) RecordEvent(shell, command, command);
  shell.state.dialect.comments = true;
  RunMainScript(shell, Script("", command));
}

// A pipe is read as its lines arrive.
void RunScriptFile(Shell& shell, const std::string& path) {
  const Fd file = TryOpen(path);
  if (!file) FailSystem(path, Cause::Last());
  const FileStatus status = StatusOf(file.get(), path);
  if (S_ISDIR(status.st_mode)) FailSystem(path, Cause::Directory());
  if (S_ISREG(status.st_mode)) {
    ScriptFile input(file.get(), path);
    return RunMainScript(shell, Script(path, input));
  }
  DescriptorInput input(file.get(), shell.io);
  RunMainScript(shell, Script(path, input));
}

void RunMainInput(Shell& shell) {
  const Settings& settings = shell.settings;
  if (settings.command) return RunCommandArgument(shell, *settings.command);
  if (settings.script) return RunScriptFile(shell, *settings.script);
  if (settings.interactive && !settings.check_only) return Converse(shell);
  DescriptorInput input(kStandardInput, shell.io);
  RunMainScript(shell, Script("<stdin>", input));
}

void Start(Shell& shell) {
  shell.self.is_detached = SignalIsIgnored(SIGINT);
  SetSignalHandler(SIGCHLD, SIG_DFL);  // If it were ignored, children's statuses would be lost.
  InitializeVariables(shell.settings, shell.state);
  if (shell.settings.interactive) BecomeInteractive(shell);
  StartTracing(shell, Tracing::kFromStart);
  if (!shell.settings.skip_startup && !shell.settings.check_only) ReadStartupFiles(shell);
  StartTracing(shell, Tracing::kAfterStartupFiles);
}

void Leave(Shell& shell) {
  SaveHistoryAtExit(shell);
  SaveDirectoriesAtExit(shell);
  if (shell.settings.login && !shell.settings.skip_startup && !shell.settings.check_only) {
    SourceIfPresent(shell, "/etc/csh.logout");
    SourceFromHome(shell, ".logout");
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  std::optional<Settings> settings = ReadSettings(invocation);
  if (!settings) return 0;
  Shell shell(*std::move(settings), AllBuiltins());
  const int status = RunToExit(shell, [&shell] {
    Start(shell);
    RunMainInput(shell);
  });
  RunToExit(shell, [&shell] { Leave(shell); });
  shell.jobs.EndJobControl();
  return status;
}

}  // namespace pwb::csh
