#include "applets/csh/run/executor.h"

#include <unistd.h>

#include <algorithm>
#include <climits>

#include "applets/csh/builtins/builtin.h"
#include "applets/csh/expand/substitution.h"
#include "applets/csh/failure.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/run/job_reports.h"
#include "applets/csh/run/programs.h"
#include "applets/csh/run/redirection.h"
#include "applets/csh/run/signals.h"
#include "core/base/scope_exit.h"
#include "core/base/stack.h"

namespace pwb::csh {
namespace {

using Shape = Node::Kind;

// A simple command or a subshell, with its variables substituted.
struct Stage {
  const Node* subshell = nullptr;
  Fields words{};
  const Builtin* builtin = nullptr;
  Redirects redirects{};
  bool pipes_errors = false;
};

// A job that is forgotten at the end of the scope, unless it lives on.
class JobScope {
 public:
  JobScope(Shell& shell, std::string_view text, Placement placement)
      : jobs_(shell.jobs), job_(jobs_.Create(text, placement)) {}
  JobScope(const JobScope&) = delete;
  JobScope& operator=(const JobScope&) = delete;
  ~JobScope() { jobs_.Release(job_); }

  Job& job() const { return job_; }

 private:
  Jobs& jobs_;
  Job& job_;
};

// A quoted name, as in `\echo`, asks for the program if there is one.
const Builtin* BuiltinFor(const Shell& shell, Fields words) {
  if (words.empty()) return nullptr;
  const Builtin* builtin = FindBuiltin(words[0].text);
  if (builtin != nullptr && words[0].quoted && FindOnPath(shell, words[0].text)) return nullptr;
  return builtin;
}

const Builtin* ConstantBuiltin(const Node& node) {
  if (!node.builtin) {
    const Word& name = node.words[0];
    node.builtin = name.is_constant() && !name.quoted ? FindBuiltin(name.text) : nullptr;
  }
  return *node.builtin;
}

Stage PrepareStage(Shell& shell, const Node& node) {
  Stage stage{.pipes_errors = node.pipes_errors};
  if (node.kind == Shape::kSubshell) {
    stage.subshell = node.children.data();
  } else if ((stage.builtin = ConstantBuiltin(node)) == nullptr) {
    stage.words = SubstituteWords(shell, node.words);
    stage.builtin = BuiltinFor(shell, stage.words);
  } else if (stage.builtin->Has(Builtin::kIgnoresWords)) {
    stage.words = SubstituteWords(shell, {node.words.data(), 1});
    return stage;
  } else {
    const bool lazy = stage.builtin->Has(Builtin::kLazy);
    stage.words = SubstituteWords(shell, node.words, lazy ? OnUnset::kDefer : OnUnset::kFail);
  }
  if (node.redirections) stage.redirects = Redirects::Substitute(shell, *node.redirections);
  return stage;
}

void NoteFailure(Shell& shell, const Stage& stage, const Error& error) {
  if (stage.builtin != nullptr) return FailLine(shell, error);
  Report(shell, error);
  shell.SetStatus(1);
}

// Runs `body` under the stage's redirections. False if it failed; the message obeys `>&`.
template <typename Body>
bool RunRedirected(Shell& shell, const Stage& stage, const Body& body) {
  std::optional<RedirectedScope> scope;
  try {
    if (stage.redirects.syntax != nullptr) scope.emplace(shell, stage.redirects);
    body();
    if (scope) shell.io.Flush();
    return true;
  } catch (const Error& error) {
    NoteFailure(shell, stage, error);
    return false;
  }
}

// A builtin; or anything, if this process has nothing else to do.
void RunHere(Shell& shell, const Stage& stage, Turn turn) {
  RunRedirected(shell, stage, [&] {
    if (stage.builtin != nullptr) return CallBuiltin(*stage.builtin, {shell, stage.words, turn});
    if (stage.subshell != nullptr) return Execute(shell, *stage.subshell, Turn::kLast);
    if (!stage.words.empty()) BecomeProgram(shell, stage.words);
  });
}

bool OnlyPrints(const Stage& stage) {
  return stage.builtin != nullptr && stage.builtin->Has(Builtin::kOnlyPrints) &&
         stage.redirects.syntax == nullptr && std::ranges::none_of(stage.words, HasBackquotes);
}

// The output of a builtin that only prints, as if it had run in a subshell.
std::string CaptureBuiltin(Shell& shell, const Stage& stage, int& status) {
  const int outer_status = shell.status;
  const ScopedValue not_the_lines_failure(shell.frame->line_failed, false);
  std::string output = shell.io.Capture([&] { RunHere(shell, stage, Turn::kOrdinary); });
  status = shell.status;
  shell.SetStatus(outer_status);
  return output;
}

// A new pipe has room for a short text; a long one needs a process to feed it.
void StartPrinting(Shell& shell, Job& job, const Stage& stage, int reader) {
  int status = 0;
  const std::string output = CaptureBuiltin(shell, stage, status);
  if (output.size() <= PIPE_BUF) {
    TryWriteAll(shell.io.streams().out, output);
    return job.AddFinishedStage(status);
  }
  StartSubshell(shell, job, reader, [&] {
    shell.io.Write(output);
    shell.SetStatus(status);
  });
}

// Whether preparing it in the shell itself could hold up the commands that run beside it.
bool MayHoldUp(const Stage& stage) {
  return std::ranges::any_of(stage.words, HasBackquotes) || stage.redirects.MayBlock();
}

enum class Company { kAlone, kBesideOthers };

// `reader` is our end of the pipe that the stage writes to, or negative.
void StartStage(Shell& shell, Job& job, const Stage& stage, int reader, Company company) {
  const bool is_background = job.placement == Placement::kBackground;
  if (reader >= 0 && !is_background && OnlyPrints(stage))
    return StartPrinting(shell, job, stage, reader);
  const bool is_program = stage.builtin == nullptr && !stage.words.empty();
  if (!is_program || shell.jobs.has_job_control() ||
      ((company == Company::kBesideOthers || is_background) && MayHoldUp(stage))) {
    return StartSubshell(shell, job, reader, [&] { RunHere(shell, stage, Turn::kLast); });
  }
  if (!RunRedirected(shell, stage, [&] { StartProgram(shell, job, stage.words); }))
    job.AddFinishedStage(1);
}

// With kHere, a builtin at the end runs in the shell itself, where it can change things.
enum class LastBuiltin { kApart, kHere };

// `reader` is our end of the pipe that the last stage writes to, or negative.
void StartPipeline(Shell& shell, Job& job, std::span<const Node> nodes, int reader,
                   LastBuiltin last) {
  std::vector<Stage> stages;
  for (const Node& node : nodes) stages.push_back(PrepareStage(shell, node));
  const Company company = stages.size() > 1 ? Company::kBesideOthers : Company::kAlone;
  Fd input;
  for (const Stage& stage : stages) {
    const bool is_last = &stage == &stages.back();
    Pipe pipe = is_last ? Pipe{} : MakePipe();
    Streams streams = shell.io.streams();
    if (input) streams.in = input.get();
    if (!is_last) streams.out = pipe.write_end.get();
    if (stage.pipes_errors) streams.error = streams.out;
    {
      const Io::Diversion piped(shell.io, streams);
      if (is_last && last == LastBuiltin::kHere && stage.builtin != nullptr) {
        RunHere(shell, stage, Turn::kOrdinary);
        shell.io.Flush();
        job.AddFinishedStage(shell.status);
      } else {
        StartStage(shell, job, stage, is_last ? reader : pipe.read_end.get(), company);
      }
    }
    input = std::move(pipe.read_end);
  }
}

// Starts any tree so that it cannot change the shell.
void StartApart(Shell& shell, Job& job, const Node& node, int reader) {
  if (node.kind == Shape::kPipeline)
    return StartPipeline(shell, job, node.children, reader, LastBuiltin::kApart);
  if (node.kind == Shape::kSimple || node.kind == Shape::kSubshell)
    return StartPipeline(shell, job, {&node, 1}, reader, LastBuiltin::kApart);
  StartSubshell(shell, job, reader, [&] { Execute(shell, node, Turn::kLast); });
}

// A script has no prompt for the news of its background jobs to wait for.
void TellJobNews(Shell& shell) {
  if (shell.jobs.empty()) return;
  const std::string news =
      TakeJobNews(shell, shell.options.interactive ? News::kUrgent : News::kAll);
  if (!news.empty()) shell.io.WriteError(news);
}

template <typename Start>
void RunForeground(Shell& shell, std::string_view text, const Start& start) {
  const bool timed = shell.variables.IsSet("time");
  const Usage before = timed ? Usage::Now() : Usage{};
  {
    const JobScope scope(shell, text, Placement::kForeground);
    start(scope.job());
    AwaitJob(shell, scope.job());
  }
  if (timed) shell.io.Write(FormatUsageIfLong(shell, before));
  TellJobNews(shell);
  if (shell.status != 0 && shell.options.exit_on_failure) throw ExitShell{shell.status};
  CheckSignals();
}

void RunStage(Shell& shell, const Stage& stage, std::string_view text, Turn turn) {
  if (stage.builtin != nullptr || turn == Turn::kLast) return RunHere(shell, stage, turn);
  if (shell.switches.implicitcd.is_set() && TryImplicitCd(shell, stage.words)) return;
  RunForeground(shell, text, [&](Job& job) { StartStage(shell, job, stage, -1, Company::kAlone); });
}

void RunCommandNode(Shell& shell, const Node& node, Turn turn) {
  const Workspace::Scope scope(shell.workspace);
  if (node.kind == Shape::kPipeline) {
    return RunForeground(shell, node.text, [&](Job& job) {
      StartPipeline(shell, job, node.children, -1, LastBuiltin::kHere);
    });
  }
  if (node.kind == Shape::kSimple && TryAppendInPlace(shell, node)) return;
  RunStage(shell, PrepareStage(shell, node), node.text, turn);
}

void RunInBackground(Shell& shell, const Node& node) {
  const Workspace::Scope scope(shell.workspace);
  if (node.kind == Shape::kSimple && (node.words[0].Is("fg") || node.text.starts_with('%')))
    return ResumeInBackground(shell, SubstituteWords(shell, node.words));

  const bool is_list =
      node.kind != Shape::kSimple && node.kind != Shape::kSubshell && node.kind != Shape::kPipeline;
  Streams streams = shell.io.streams();
  const Fd nothing =
      shell.jobs.has_job_control() ? Fd() : OpenForShell(shell, "/dev/null", O_RDONLY);
  if (nothing) streams.in = nothing.get();
  const Io::Diversion without_input(shell.io, streams);
  const JobScope started(shell, is_list ? Concat("( ", node.text, " )") : node.text,
                         Placement::kBackground);
  Job& job = started.job();
  StartApart(shell, job, node, -1);
  shell.SetStatus(0);
  if (job.state() == JobState::kDone) return;
  shell.jobs.Enlist(job);
  std::string announcement = Concat('[', job.number, ']');
  for (const Process& process : job.processes) {
    if (process.pid != 0) Append(announcement, ' ', process.pid);
  }
  shell.io.Write(announcement + '\n');
  shell.io.Flush();
}

void RunList(Shell& shell, const Node& list, Turn turn) {
  for (const Node& child : list.children) {
    Execute(shell, child, &child == &list.children.back() ? turn : Turn::kOrdinary);
    if (list.kind == (shell.status == 0 ? Shape::kOr : Shape::kAnd)) return;
  }
}

// Commands given as text, which run as if in a subshell. One line is parsed here, so that its
// programs can be started directly.
class EmbeddedCommands {
 public:
  EmbeddedCommands(Shell& shell, std::string_view text)
      : shell_(shell),
        text_(text),
        script_("", text),
        frame_{script_, Frame::Kind::kText, shell.frame},
        running_(shell.frame, &frame_),
        scope_(shell.workspace) {}

  // Returns the status. With `output`, gathers that.
  int Run(std::string* output) {
    CheckStack("Commands");
    try {
      if (script_.lines_read() == 1)
        tree_ = &script_.Parse({}, shell_.aliases, shell_.dialect).tree.root;
      return output != nullptr ? Capture(*output) : RunJob([] {}, -1);
    } catch (const Error& error) {
      Report(shell_, error);
      return 1;
    }
  }

 private:
  int Capture(std::string& output) {
    const bool simple = tree_ != nullptr && tree_->kind == Shape::kSimple;
    if (simple) stage_ = PrepareStage(shell_, *tree_);
    if (simple && OnlyPrints(*stage_)) {
      int status = 0;
      output = CaptureBuiltin(shell_, *stage_, status);
      return status;
    }
    Pipe pipe = MakePipe();
    Streams streams = shell_.io.streams();
    streams.out = pipe.write_end.get();
    std::optional<Io::Diversion> piped(std::in_place, shell_.io, streams);
    const auto gather = [&] {
      piped.reset();
      pipe.write_end = Fd();
      output = ReadAll(pipe.read_end.get(), "pipe");
    };
    return RunJob(gather, pipe.read_end.get());
  }

  template <typename Meanwhile>
  int RunJob(const Meanwhile& meanwhile, int reader) {
    const int outer_status = shell_.status;
    const JobScope started(shell_, text_, Placement::kWithinShell);
    Job& job = started.job();
    if (stage_) {
      StartStage(shell_, job, *stage_, reader, Company::kAlone);
    } else if (tree_ != nullptr) {
      StartApart(shell_, job, *tree_, reader);
    } else {
      StartSubshell(shell_, job, reader, [this] { RunFrame(shell_, frame_); });
    }
    meanwhile();
    AwaitJob(shell_, job);
    CheckSignals();
    const int status = shell_.status;
    shell_.SetStatus(outer_status);
    return status;
  }

  Shell& shell_;
  std::string_view text_;
  Script script_;
  Frame frame_;
  ScopedValue<Frame*> running_;
  Workspace::Scope scope_;
  const Node* tree_ = nullptr;
  std::optional<Stage> stage_;
};

}  // namespace

void Execute(Shell& shell, const Node& node, Turn turn) {
  switch (node.kind) {
    case Shape::kSimple:
    case Shape::kSubshell:
    case Shape::kPipeline: return RunCommandNode(shell, node, turn);
    case Shape::kAnd:
    case Shape::kOr:
    case Shape::kSequence: return RunList(shell, node, turn);
    case Shape::kBackground: RunInBackground(shell, node.children[0]); return TellJobNews(shell);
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
    for (const Field& word : words) RequireSubstituted(shell, word);
  }
  RunStage(shell, stage, stage.builtin == nullptr ? JoinFields(words) : "", turn);
}

void RunApart(Shell& shell, std::string_view job_text, Turn turn,
              const std::function<void()>& body) {
  if (turn == Turn::kLast) return body();
  RunForeground(shell, job_text, [&](Job& job) { StartSubshell(shell, job, -1, body); });
}

std::string CaptureOutput(Shell& shell, std::string_view commands) {
  std::string output;
  const int status = EmbeddedCommands(shell, commands).Run(&output);
  if (status != 0 && shell.options.exit_on_failure) throw ExitShell{status};
  if (shell.switches.anyerror.is_set()) shell.SetStatus(status);
  std::erase(output, '\0');
  if (output.ends_with('\n')) output.pop_back();
  return output;
}

bool Succeeds(Shell& shell, std::string_view commands) {
  return EmbeddedCommands(shell, commands).Run(nullptr) == 0;
}

}  // namespace pwb::csh
