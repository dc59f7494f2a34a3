// The plain way to start a stage is to copy the shell, and let the copy open the redirections and
// then run the builtin or become the program. Copying costs more the larger the shell is, so two
// fast paths avoid it:
//
// - A builtin that only prints runs here, and its output is put into the pipe.
// - A program is prepared here and started with vfork. Not under job control, though, and not if
//   preparing it could wait for a stage that has yet to start.
#include "applets/csh/run/stage.h"

#include <algorithm>
#include <climits>

#include "applets/csh/expand/substitution.h"
#include "applets/csh/run/builtin.h"
#include "applets/csh/run/programs.h"
#include "applets/csh/run/reporting.h"
#include "core/base/check.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"

namespace pwb::csh {
namespace {

const Builtin* ConstantBuiltin(const Shell& shell, const Node& node) {
  if (!node.builtin) {
    const Word& name = node.words[0];
    const std::string_view next = node.words.size() > 1 ? node.words[1].text : std::string_view();
    const bool is_known = name.is_constant() && !name.quoted;
    node.builtin = is_known ? shell.builtins.Find(name.text, next) : nullptr;
  }
  return *node.builtin;
}

void NoteFailure(Shell& shell, const Stage& stage, const Error& error) {
  if (stage.builtin != nullptr) return FailLine(shell, error);
  Report(shell, error);
  shell.state.SetStatus(1);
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
    shell.state.SetStatus(status);
  });
}

// Whether preparing it in the shell itself could hold up the commands that run beside it.
bool MayHoldUp(const Stage& stage) {
  return std::ranges::any_of(stage.words, HasBackquotes) || stage.redirects.MayBlock();
}

enum class Company { kAlone, kBesideOthers };

bool CanStartDirectly(const Shell& shell, const Job& job, const Stage& stage, Company company) {
  const bool is_program = stage.builtin == nullptr && !stage.words.empty();
  if (!is_program || shell.jobs.has_job_control()) return false;
  // This is more than speed: a background program that cannot be started is not announced.
  if (job.placement == Placement::kBackground) return !MayHoldUp(stage);
  return shell.settings.fast_paths && (company == Company::kAlone || !MayHoldUp(stage));
}

void StartStage(Shell& shell, Job& job, const Stage& stage, int reader, Company company) {
  const bool is_background = job.placement == Placement::kBackground;
  if (reader != kNoReader && !is_background && NeedsNoSubshell(shell, stage))
    return StartPrinting(shell, job, stage, reader);
  if (!CanStartDirectly(shell, job, stage, company))
    return StartSubshell(shell, job, reader, [&] { RunHere(shell, stage, Turn::kLast); });
  if (!RunRedirected(shell, stage, [&] { StartProgram(shell, job, stage.words); }))
    job.AddFinishedStage(1);
}

// For the list of jobs. What the variables stood for tells apart the jobs that one loop started.
std::string DescribeStage(const Stage& stage) {
  return Concat(stage.subshell != nullptr ? Concat("( ", stage.subshell->text, " )")
                                          : SpellFields(stage.words),
                stage.redirects.Spell());
}

}  // namespace

// A quoted name, as in `\echo`, asks for the program if there is one.
const Builtin* BuiltinFor(const Shell& shell, Fields words) {
  if (words.empty()) return nullptr;
  const Builtin* builtin =
      shell.builtins.Find(words[0].text, words.size() > 1 ? words[1].text : "");
  if (builtin != nullptr && words[0].quoted && FindOnPath(shell, words[0].text)) return nullptr;
  return builtin;
}

Stage PrepareStage(Shell& shell, const Node& node) {
  PWB_CHECK(node.kind == Node::Kind::kSimple || node.kind == Node::Kind::kSubshell);
  Stage stage{.pipes_errors = node.pipes_errors};
  if (node.kind == Node::Kind::kSimple) stage.builtin = ConstantBuiltin(shell, node);
  if (node.kind == Node::Kind::kSubshell) {
    stage.subshell = node.children.data();
  } else if (stage.builtin == nullptr) {
    stage.words = SubstituteWords(shell.expansion, node.words);
    stage.builtin = BuiltinFor(shell, stage.words);
  } else if (stage.builtin->Has(Builtin::kIgnoresWords)) {
    stage.words = SubstituteWords(shell.expansion, {node.words.data(), 1});
    return stage;
  } else {
    const bool lazy = stage.builtin->Has(Builtin::kLazy);
    stage.words =
        SubstituteWords(shell.expansion, node.words, lazy ? OnUnset::kDefer : OnUnset::kFail);
  }
  if (node.redirections) stage.redirects = Redirects::Substitute(shell, *node.redirections);
  return stage;
}

void RunHere(Shell& shell, const Stage& stage, Turn turn) {
  PWB_CHECK(stage.builtin != nullptr || (turn == Turn::kLast && shell.self.is_subshell));
  RunRedirected(shell, stage, [&] {
    if (stage.builtin != nullptr) return CallBuiltin(*stage.builtin, {shell, stage.words, turn});
    CheckStack("Parentheses");
    if (stage.subshell != nullptr) return Execute(shell, *stage.subshell, Turn::kLast);
    if (!stage.words.empty()) BecomeProgram(shell, stage.words);
  });
}

bool NeedsNoSubshell(const Shell& shell, const Stage& stage) {
  return shell.settings.fast_paths && stage.builtin != nullptr &&
         stage.builtin->Has(Builtin::kOnlyPrints) && stage.redirects.syntax == nullptr &&
         std::ranges::none_of(stage.words, HasBackquotes);
}

std::string CaptureBuiltin(Shell& shell, const Stage& stage, int& status) {
  PWB_CHECK(NeedsNoSubshell(shell, stage));
  const int outer_status = shell.state.status;
  const ScopedValue not_the_lines_failure(shell.frame->line_failed, false);
  std::string output = shell.io.Capture([&] { RunHere(shell, stage, Turn::kOrdinary); });
  status = shell.state.status;
  shell.state.SetStatus(outer_status);
  return output;
}

void StartAlone(Shell& shell, Job& job, const Stage& stage, int reader) {
  job.text = DescribeStage(stage);
  StartStage(shell, job, stage, reader, Company::kAlone);
}

void StartPipeline(Shell& shell, Job& job, std::span<const Node> nodes, int reader,
                   LastBuiltin last) {
  std::vector<Stage> stages;
  for (const Node& node : nodes) stages.push_back(PrepareStage(shell, node));
  const Company company = stages.size() > 1 ? Company::kBesideOthers : Company::kAlone;
  Fd input;
  for (const Stage& stage : stages) {
    const bool is_last = &stage == &stages.back();
    job.text += DescribeStage(stage);
    if (!is_last) job.text += stage.pipes_errors ? " |& " : " | ";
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
        job.AddFinishedStage(shell.state.status);
      } else {
        StartStage(shell, job, stage, is_last ? reader : pipe.read_end.get(), company);
      }
    }
    input = std::move(pipe.read_end);
  }
}

void StartApart(Shell& shell, Job& job, const Node& node, int reader) {
  if (node.kind == Node::Kind::kPipeline)
    return StartPipeline(shell, job, node.children, reader, LastBuiltin::kApart);
  if (node.kind == Node::Kind::kSimple || node.kind == Node::Kind::kSubshell)
    return StartPipeline(shell, job, {&node, 1}, reader, LastBuiltin::kApart);
  job.text = Concat("( ", node.text, " )");
  StartSubshell(shell, job, reader, [&] { Execute(shell, node, Turn::kLast); });
}

}  // namespace pwb::csh
