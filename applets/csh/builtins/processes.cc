// Job control, signals, and the builtins that run a command in a special way.
#include <absl/cleanup/cleanup.h>

#include <algorithm>

#include "applets/csh/base/signals.h"
#include "applets/csh/builtins/builtins.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/run/directory_keeping.h"
#include "applets/csh/run/executor.h"
#include "applets/csh/run/history_keeping.h"
#include "applets/csh/run/job_reports.h"
#include "applets/csh/run/programs.h"
#include "applets/csh/run/reporting.h"
#include "applets/csh/state/special_variables.h"
#include "core/base/cause.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// The names of the jobs that a command is about: itself, its arguments, or else the current one.
std::vector<std::string> JobNames(const Call& call) {
  if (call.name().starts_with('%')) return {std::string(call.name())};
  return call.arguments().empty() ? std::vector<std::string>{"%"} : TextsOf(call.arguments());
}

Job& JobToResume(const Call& call, std::string_view name) {
  if (!call.shell.jobs.has_job_control()) Fail("No job control in this shell.");
  call.shell.jobs.Poll();
  return call.shell.jobs.Find(name, call.name());
}

void Fg(const Call& call) {
  Shell& shell = call.shell;
  for (const std::string& name : JobNames(call)) {
    Job& job = JobToResume(call, name);
    const absl::Cleanup release([&] { shell.jobs.Release(job); });
    shell.io.Write(job.text + '\n');
    shell.io.Flush();
    shell.jobs.Resume(job, Placement::kForeground);
    AwaitJob(shell, job);
  }
}

void Bg(const Call& call) {
  for (const std::string& name : JobNames(call)) {
    Job& job = JobToResume(call, name);
    call.shell.io.Write(Concat('[', job.number, "]    ", job.text, " &\n"));
    call.shell.io.Flush();
    call.shell.jobs.Resume(job, Placement::kBackground);
  }
}

void ListJobsBuiltin(const Call& call) {
  if (!call.arguments().empty() && call.words[1].text != "-l")
    FailWith(ErrorKind::kUsage, {"Usage: jobs [ -l ]."});
  call.shell.io.Write(
      ListJobs(call.shell, call.arguments().empty() ? JobDetail::kBrief : JobDetail::kWithPids));
}

void SignalJob(const Job& job, int signal) {
  job.Send(signal);
  // A stopped process acts on these only once it runs.
  if (signal == SIGTERM || signal == SIGHUP) job.Send(SIGCONT);
}

void SignalTargets(const Call& call, Fields targets, int signal) {
  Shell& shell = call.shell;
  shell.io.Flush();
  shell.jobs.Poll();
  for (const Field& target : targets) {
    if (target.text.starts_with('%')) {
      SignalJob(shell.jobs.Find(target.text, call.name()), signal);
      continue;
    }
    for (const Field& word : Expand(shell.expansion, {&target, 1}, call.name())) {
      const std::optional<int64_t> pid = ParseInteger(word.text);
      if (!pid || *pid != static_cast<pid_t>(*pid))
        call.Reject("Arguments should be jobs or process id's.");
      if (TrySendSignal(static_cast<pid_t>(*pid), signal)) continue;
      Report(shell, Error::System(word.text, Cause::Last()));
      shell.state.SetStatus(1);
    }
  }
}

void Kill(const Call& call) {
  Fields words = call.arguments();
  if (words[0].text == "-l") return call.shell.io.Write(ListSignals());
  std::optional<int> signal = SIGTERM;
  if (words[0].text.starts_with('-')) {
    const bool separate = words[0].text == "-s" && words.size() > 1;
    const std::string_view name = separate ? words[1].text : words[0].text.substr(1);
    signal = FindSignal(name);
    if (!signal && ParseInteger(name)) call.Reject("Bad signal number.");
    if (!signal) Fail(name, ": Unknown signal; kill -l lists signals.");
    words = words.subspan(separate ? 2 : 1);
  }
  if (words.empty()) call.Reject("Too few arguments.");
  SignalTargets(call, words, *signal);
}

void Stop(const Call& call) {
  const Field current{"%"};
  SignalTargets(call, call.arguments().empty() ? Fields(&current, 1) : call.arguments(), SIGSTOP);
}

void Notify(const Call& call) {
  Shell& shell = call.shell;
  if (call.arguments().empty() && shell.settings.traditional)
    return shell.state.variables["notify"].Assign("");
  for (const std::string& name : JobNames(call)) shell.jobs.Find(name, call.name()).notify = true;
}

void WaitBuiltin(const Call& call) {
  Shell& shell = call.shell;
  shell.io.Flush();
  if (shell.jobs.WaitForAll()) return shell.io.WriteError(TakeJobNews(shell, News::kAll));
  if (shell.settings.interactive) shell.io.Write('\n' + ListJobs(shell, JobDetail::kBrief));
  CheckSignals();
}

void Suspend(const Call& call) {
  if (call.shell.settings.login) Fail("Can't suspend a login shell (yet).");
  call.shell.io.Flush();
  call.shell.jobs.SuspendShell();
}

void Nohup(const Call& call) {
  const bool has_command = !call.arguments().empty();
  if (!has_command && call.shell.settings.interactive) call.Reject("Can't from terminal.");
  RunChanged(call, call.arguments(), [&] {
    SetSignalHandler(SIGHUP, SIG_IGN);
    if (!has_command || !call.shell.settings.traditional) return;
    SetSignalHandler(SIGINT, SIG_IGN);
    SetSignalHandler(SIGQUIT, SIG_IGN);
  });
}

void Hup(const Call& call) {
  RunChanged(call, call.arguments(), [] { SetSignalHandler(SIGHUP, SIG_DFL); });
}

void Time(const Call& call) {
  Usage start{call.shell.self.started};
  if (!call.arguments().empty()) {
    start = Usage::Now();
    RunWords(call.shell, call.arguments(), Turn::kOrdinary);
  }
  call.shell.io.Write(FormatUsageSince(call.shell, start));
}

// A program that cannot be run ends even an interactive shell, whose terminal is given up by then.
[[noreturn]] void ReplaceShell(Shell& shell, Fields words) {
  if (!shell.self.is_subshell) {
    const int64_t level = ParseInteger(shell.state.variables.FirstOf("shlvl")).value_or(1);
    SetEnvironment(shell.state, "SHLVL", Concat(std::max<int64_t>(level, 1) - 1));
    SaveHistoryAtExit(shell);
    SaveDirectoriesAtExit(shell);
  }
  if (shell.jobs.has_job_control()) {
    shell.jobs.EndJobControl();
    for (const int signal : {SIGTSTP, SIGTTIN, SIGTTOU}) SetSignalHandler(signal, SIG_DFL);
  }
  RestoreInteractiveSignals(shell);
  try {
    BecomeProgram(shell, words);
  } catch (const Error& error) {
    Report(shell, error);
    throw ExitShell{1};
  }
}

void ExecBuiltin(const Call& call) { ReplaceShell(call.shell, call.arguments()); }

void Login(const Call& call) {
  if (call.name() == "login" && !call.shell.settings.login) Fail("Not a login shell.");
  if (!FindOnPath(call.shell, call.name())) call.Reject("Command not found.");
  ReplaceShell(call.shell, call.words);
}

constexpr Builtin kProcessBuiltins[] = {
    {"fg", Fg},
    {"%", Fg, 0, 0},
    {"bg", Bg},
    {"jobs", ListJobsBuiltin, 0, 1},
    {"kill", Kill, 1},
    {"stop", Stop},
    {"notify", Notify},
    {"wait", WaitBuiltin, 0, 0},
    {"suspend", Suspend, 0, 0},
    {"nohup", Nohup},
    {"hup", Hup},
    {"time", Time},
    {"exec", ExecBuiltin, 1},
    {"login", Login, 0, 1},
    {"newgrp", Login, 0, 2},
};

}  // namespace

std::span<const Builtin> ProcessBuiltins() { return kProcessBuiltins; }

}  // namespace pwb::csh
