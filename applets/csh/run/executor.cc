#include "applets/csh/run/executor.h"

#include "applets/csh/base/failure.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/expand/substitution.h"
#include "applets/csh/run/builtin.h"
#include "applets/csh/run/editing.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/run/job_reports.h"
#include "applets/csh/run/programs.h"
#include "applets/csh/run/stage.h"
#include "core/os/stack.h"

namespace pwb::csh {
namespace {

using Shape = Node::Kind;

// A script has no prompt for the news of its background jobs to wait for.
void TellJobNews(Shell& shell) {
  if (shell.jobs.empty()) return;
  const std::string news =
      TakeJobNews(shell, shell.settings.interactive ? News::kUrgent : News::kAll);
  if (!news.empty()) shell.io.WriteError(news);
}

// `command` is as it was typed, since the hook reads it again.
void RunJobHook(Shell& shell, std::string_view command) {
  if (shell.settings.interactive)
    RunHook(shell, "jobcmd", Lex(command, shell.state.dialect).tokens);
}

template <typename Start>
void RunForeground(Shell& shell, const Start& start) {
  const bool timed = shell.state.variables.IsSet("time");
  const Usage before = timed ? Usage::Now() : Usage{};
  {
    const JobScope scope(shell.jobs, Placement::kForeground);
    start(scope.job());
    AwaitJob(shell, scope.job());
    ShareInterrupt(shell, scope.job());
  }
  if (timed) shell.io.Write(FormatUsageIfLong(shell, before));
  TellJobNews(shell);
  if (shell.state.status != 0 && shell.settings.exit_on_failure)
    throw ExitShell{shell.state.status};
  CheckSignals();
}

void RunStage(Shell& shell, const Stage& stage, Turn turn) {
  if (stage.builtin != nullptr || turn == Turn::kLast) return RunHere(shell, stage, turn);
  if (shell.state.switches.implicitcd.is_set() &&
      shell.builtins.try_implicit_cd(shell, stage.words))
    return;
  RunForeground(shell, [&](Job& job) { StartAlone(shell, job, stage, kNoReader); });
}

void RunCommandNode(Shell& shell, const Node& node, Turn turn) {
  const Workspace::Scope scope(shell.expansion.workspace);
  if (node.kind == Shape::kPipeline) {
    RunJobHook(shell, node.text);
    return RunForeground(shell, [&](Job& job) {
      StartPipeline(shell, job, node.children, kNoReader, LastBuiltin::kHere);
    });
  }
  if (node.kind == Shape::kSimple && TryEditInPlace(shell, node)) return;
  const Stage stage = PrepareStage(shell, node);
  if (stage.builtin == nullptr) RunJobHook(shell, node.text);
  RunStage(shell, stage, turn);
}

void AnnounceJob(Io& io, const Job& job) {
  std::string announcement = Concat('[', job.number, ']');
  for (const Process& process : job.processes) {
    if (process.pid != 0) Append(announcement, ' ', process.pid);
  }
  io.Write(announcement + '\n');
  io.Flush();
}

// `%job &` and `fg %job &` are `bg`.
void ResumeInBackground(Shell& shell, Fields words) {
  shell.builtins.Find("bg")->run({shell, words, Turn::kOrdinary});
}

// `( command & )` is the way to start a job in silence.
void RunInBackground(Shell& shell, const Node& node, Turn turn) {
  const Workspace::Scope scope(shell.expansion.workspace);
  if (node.kind == Shape::kSimple && (node.words[0].Is("fg") || node.text.starts_with('%')))
    return ResumeInBackground(shell, SubstituteWords(shell.expansion, node.words));

  RunJobHook(shell, node.text);
  Streams streams = shell.io.streams();
  const Fd nothing =
      shell.jobs.has_job_control() ? Fd() : OpenForShell(shell, "/dev/null", O_RDONLY);
  if (nothing) streams.in = nothing.get();
  const Io::Diversion without_input(shell.io, streams);
  const JobScope started(shell.jobs, Placement::kBackground);
  Job& job = started.job();
  StartApart(shell, job, node, kNoReader);
  shell.state.SetStatus(0);
  if (job.state() == JobState::kDone) return;
  shell.jobs.Enlist(job);
  if (turn == Turn::kOrdinary) AnnounceJob(shell.io, job);
}

void RunList(Shell& shell, const Node& list, Turn turn) {
  for (const Node& child : list.children) {
    Execute(shell, child, &child == &list.children.back() ? turn : Turn::kOrdinary);
    const bool succeeded = shell.state.status == 0;
    if ((list.kind == Shape::kOr && succeeded) || (list.kind == Shape::kAnd && !succeeded)) return;
  }
}

}  // namespace

void Execute(Shell& shell, const Node& node, Turn turn) {
  switch (node.kind) {
    case Shape::kSimple:
    case Shape::kSubshell:
    case Shape::kPipeline: return RunCommandNode(shell, node, turn);
    case Shape::kAnd:
    case Shape::kOr:
    case Shape::kSequence: return RunList(shell, node, turn);
    case Shape::kBackground:
      RunInBackground(shell, node.children[0], turn);
      return TellJobNews(shell);
    case Shape::kTimed: {
      const Usage before = Usage::Now();
      Execute(shell, node.children[0]);
      return shell.io.Write(FormatUsageSince(shell, before));
    }
  }
}

void RunWords(Shell& shell, Fields words, Turn turn) {
  CheckStack("Commands");
  const Stage stage{.words = words, .builtin = BuiltinFor(shell, words)};
  if (stage.builtin == nullptr || !stage.builtin->Has(Builtin::kLazy)) {
    for (const Field& word : words) RequireSubstituted(shell.expansion, word);
  }
  RunStage(shell, stage, turn);
}

void RunChanged(const Call& call, Fields command, const std::function<void()>& change) {
  if (command.empty()) return change();
  const auto run = [&] {
    change();
    RunWords(call.shell, command, Turn::kLast);
  };
  if (call.turn == Turn::kLast) return run();
  RunForeground(call.shell, [&](Job& job) {
    job.text = JoinFields(call.words);
    StartSubshell(call.shell, job, kNoReader, run);
  });
}

}  // namespace pwb::csh
