#include "applets/csh/terminal/dialogue.h"

#include <new>

#include "applets/csh/base/failure.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/terminal/console.h"
#include "core/os/fd.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

class Conversation {
 public:
  explicit Conversation(Shell& shell)
      : shell_(shell),
        console_(shell),
        script_("", console_),
        frame_{script_, Frame::Kind::kMain, nullptr} {}

  void Run() {
    while (!RunUntilLeaving() || !MayLeave()) {
      frame_.loops.clear();
      frame_.exit_status.reset();
      frame_.line_failed = false;
      frame_.next = {script_.lines_read()};
    }
    if (frame_.exit_status) shell_.state.SetStatus(*frame_.exit_status);
    if (shell_.settings.login) {
      shell_.io.Write("logout\n");
    } else if (!frame_.exit_status || IsTerminal(kStandardInput)) {
      shell_.io.Write("exit\n");
    }
  }

 private:
  // False if something cut the commands short.
  bool RunUntilLeaving() {
    try {
      RunFrame(shell_, frame_);
      return true;
    } catch (const Abandon&) {
      if (shell_.settings.exit_on_failure) throw;
      shell_.state.SetStatus(1);
    } catch (const Interrupt&) {
      if (console_.NeedsFreshRow()) shell_.io.WriteError("\n");
    } catch (const std::bad_alloc&) {
      shell_.io.WriteError("Out of memory.\n");
    }
    return false;
  }

  // Only a terminal that is still there can be asked again.
  bool MayLeave() {
    if (!IsTerminal(kStandardInput)) return true;
    const bool typed_end = !frame_.exit_status;
    if (typed_end && RefusesEndOfInput()) {
      shell_.io.Write(shell_.settings.login
                          ? "\nUse \"logout\" to logout.\n"
                          : Concat("\nUse \"exit\" to leave ", shell_.settings.name, ".\n"));
      return false;
    }
    shell_.jobs.Poll();
    const bool just_warned =
        warned_at_line_ && script_.lines_read() <= *warned_at_line_ + kLinesOfGrace;
    if (just_warned || !shell_.jobs.AnyIs(JobState::kStopped)) return true;
    shell_.io.WriteError(Concat(typed_end ? "\n" : "", "There are suspended jobs.\n"));
    warned_at_line_ = script_.lines_read();
    return false;
  }

  // `ignoreeof` may say how many in a row it takes.
  bool RefusesEndOfInput() {
    constexpr int64_t kUsualCount =
        26;  // As in tcsh. A dead terminal must not keep the shell for good.
    if (!shell_.state.variables.IsSet("ignoreeof")) return false;
    if (ended_at_line_ != script_.lines_read()) ends_in_a_row_ = 0;
    ended_at_line_ = script_.lines_read();
    const int64_t count = ParseInteger(shell_.state.variables.FirstOf("ignoreeof")).value_or(0);
    return ++ends_in_a_row_ < (count > 0 ? count : kUsualCount);
  }

  static constexpr uint32_t kLinesOfGrace = 2;  // Enough for `jobs` and another `exit`.

  Shell& shell_;
  Console console_;
  Script script_;
  Frame frame_;
  std::optional<uint32_t> warned_at_line_;
  uint32_t ended_at_line_ = 0;
  int64_t ends_in_a_row_ = 0;
};

}  // namespace

void BecomeInteractive(Shell& shell) {
  CatchSignal(SIGINT);
  if (!SignalIsIgnored(SIGHUP)) CatchSignal(SIGHUP);
  SetSignalHandler(SIGTERM, SIG_IGN);
  shell.self.is_detached = false;
  if (!shell.settings.allow_quit) SetSignalHandler(SIGQUIT, SIG_IGN);
  shell.state.dialect.comments = false;
  shell.self.user_input = TryDuplicate(kStandardInput);
  shell.self.user_output = TryDuplicate(kStandardError);
  if (!IsTerminal(kStandardInput)) return;
  shell.state.variables["edit"].Assign("");
  if (shell.settings.allow_quit) return;
  ClaimTerminalIfFree(kStandardInput);
  shell.jobs.StartJobControl(kStandardInput);
  if (!shell.jobs.has_job_control())
    shell.io.WriteError("Warning: no access to tty; thus no job control in this shell.\n");
}

void Converse(Shell& shell) { Conversation(shell).Run(); }

}  // namespace pwb::csh
