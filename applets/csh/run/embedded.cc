#include "applets/csh/run/embedded.h"

#include "applets/csh/base/failure.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/run/job_reports.h"
#include "applets/csh/run/programs.h"
#include "applets/csh/run/reporting.h"
#include "applets/csh/run/stage.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// A text of one line is parsed here, so that its programs can be started directly.
class EmbeddedCommands {
 public:
  EmbeddedCommands(Shell& shell, std::string_view text)
      : shell_(shell),
        script_("", text),
        frame_{script_, Frame::Kind::kText, shell.frame},
        running_(shell.frame, &frame_),
        scope_(shell.expansion.workspace) {}

  // Returns the status. With `output`, gathers that.
  int Run(std::string* output) {
    CheckStack("Commands");
    try {
      if (script_.lines_read() == 1) {
        const ParsedLine& line = script_.Parse({}, shell_.aliases, shell_.state.dialect);
        if (!script_.Has(line.next)) tree_ = &line.tree.root;
      }
      return output != nullptr ? Capture(*output) : RunJob([] {}, kNoReader);
    } catch (const Error& error) {
      Report(shell_, error);
      return 1;
    }
  }

 private:
  int Capture(std::string& output) {
    const bool simple = tree_ != nullptr && tree_->kind == Node::Kind::kSimple;
    if (simple) stage_ = PrepareStage(shell_, *tree_);
    if (simple && NeedsNoSubshell(shell_, *stage_)) {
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
    const int outer_status = shell_.state.status;
    const JobScope started(shell_.jobs, Placement::kWithinShell);
    Job& job = started.job();
    if (stage_) {
      StartAlone(shell_, job, *stage_, reader);
    } else if (tree_ != nullptr) {
      StartApart(shell_, job, *tree_, reader);
    } else {
      StartSubshell(shell_, job, reader, [this] { RunFrame(shell_, frame_); });
    }
    meanwhile();
    AwaitJob(shell_, job);
    if (reader != kNoReader) ShareInterrupt(shell_, job);  // To `{ }` it is just a failure.
    CheckSignals();
    const int status = shell_.state.status;
    shell_.state.SetStatus(outer_status);
    return status;
  }

  Shell& shell_;
  Script script_;
  Frame frame_;
  ScopedValue<Frame*> running_;
  Workspace::Scope scope_;
  const Node* tree_ = nullptr;
  std::optional<Stage> stage_;
};

}  // namespace

std::string ShellRunner::CaptureOutput(std::string_view commands) {
  std::string output;
  const int status = EmbeddedCommands(shell_, commands).Run(&output);
  if (status != 0 && shell_.settings.exit_on_failure) throw ExitShell{status};
  if (shell_.state.switches.anyerror.is_set()) shell_.state.SetStatus(status);
  std::erase(output, '\0');
  if (output.ends_with('\n')) output.pop_back();
  return output;
}

bool ShellRunner::Succeeds(std::string_view commands) {
  const int status = EmbeddedCommands(shell_, commands).Run(nullptr);
  shell_.state.SetStatus(status);
  return status == 0;
}

bool ShellRunner::IsCommand(std::string_view name) const {
  if (shell_.builtins.Find(name) != nullptr || FindOwnApplet(shell_, name)) return true;
  return !Contains(name, '/') && FindOnPath(shell_, name);
}

pid_t ShellRunner::LastBackgroundPid() const { return shell_.jobs.last_background_pid(); }

bool ShellRunner::HasRunningJob() const { return shell_.jobs.AnyIs(JobState::kRunning); }

void ShellRunner::Report(const Error& error) { csh::Report(shell_, error); }

}  // namespace pwb::csh
