#include "applets/csh/terminal/console.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/run/history_keeping.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/run/job_reports.h"
#include "applets/csh/run/prompt.h"
#include "applets/csh/run/script_file.h"
#include "applets/csh/terminal/completer.h"
#include "core/os/clock.h"
#include "core/os/fd.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

bool IsRegularFile(int fd) {
  const std::optional<FileStatus> status = TryStatus(fd);
  return status && S_ISREG(status->st_mode);
}

std::optional<std::chrono::seconds> IdleLimit(const Shell& shell) {
  const bool by_checktime = shell.settings.traditional && shell.state.variables.IsSet("checktime");
  const int64_t minutes =
      ParseInteger(shell.state.variables.FirstOf(by_checktime ? "checktime" : "autologout"))
          .value_or(0);
  if (minutes <= 0) return std::nullopt;
  return std::chrono::minutes(std::min<int64_t>(minutes, INT32_MAX));
}

// A line comes back as it was typed, unless history changed it.
std::vector<std::string> RecallableLines(const Shell& shell) {
  const bool literally = shell.state.variables.IsSet("histlit");
  std::vector<std::string> lines;
  for (const Event& event : shell.history.events()) {
    const bool as_typed = literally || (!event.literal.starts_with('^') &&
                                        !Contains(event.literal, shell.state.dialect.history_char));
    lines.push_back(as_typed && !Contains(event.literal, '\n') ? event.literal : event.text);
  }
  return lines;
}

}  // namespace

Console::Console(Shell& shell)
    : shell_(shell),
      input_(kStandardInput, shell.io),
      editor_(kStandardInput, kStandardOutput),
      input_is_file_(IsRegularFile(kStandardInput)) {}

std::optional<std::string> Console::Read(const LineNeed& need) {
  if (need.kind == LineNeed::Kind::kDocument) return ReadTyped(need);
  if (need.kind == LineNeed::Kind::kCommand) PrepareForCommand();
  const std::optional<std::string> typed = ReadContinued(need);
  if (!typed) return std::nullopt;
  return Substitute(*typed);
}

void Console::PrepareForCommand() {
  CatchSignal(SIGINT);  // A sourced file may have used `onintr -`.
  shell_.state.variables["_"].Assign(previous_line_);
  shell_.io.WriteError(TakeJobNews(shell_, News::kAll));
  shell_.io.Write(mail_.TakeNews(shell_));
  RunHook(shell_, "precmd");
}

std::string Console::PromptFor(const LineNeed& need) const {
  const bool is_first = need.kind == LineNeed::Kind::kCommand;
  return FormatPrompt(shell_, shell_.state.variables.FirstOf(is_first ? "prompt" : "prompt2"),
                      {.text = need.keyword,
                       .number = shell_.history.next_number(),
                       .time = WallSeconds(),
                       .styled = editor::LineEditor::CanEdit(kStandardInput, kStandardOutput)});
}

bool Console::UsesEditor() const {
  return shell_.state.variables.IsSet("edit") &&
         editor::LineEditor::CanEdit(kStandardInput, kStandardOutput);
}

// Nobody is waiting for a prompt in the middle of a file.
std::optional<std::string> Console::ReadTyped(const LineNeed& need) {
  if (UsesEditor()) return Edit(PromptFor(need));
  if (!input_is_file_ || !input_.has_buffered()) shell_.io.Write(PromptFor(need));
  shell_.io.Flush();
  return input_.ReadOneLine();
}

std::optional<std::string> Console::Edit(const std::string& prompt) {
  using Kind = editor::LineResult::Kind;
  shell_.io.Flush();
  // These two only wake the editor, for news of a job and for a new width.
  for (const int signal : {SIGCHLD, SIGWINCH}) SetSignalHandler(signal, NoteSignal);
  const absl::Cleanup stop_waking([] {
    for (const int signal : {SIGCHLD, SIGWINCH}) SetSignalHandler(signal, SIG_DFL);
  });
  const std::vector<std::string> lines = RecallableLines(shell_);
  const editor::LineResult result = editor_.ReadLine({
      .prompt = prompt,
      .history = lines,
      .completer = [this](std::string_view line) { return CompleteLine(shell_, line); },
      .take_news = [this] { return TakeJobNews(shell_, News::kUrgent); },
      .idle_limit = IdleLimit(shell_),
  });
  if (result.kind == Kind::kLine) return CleanProgramText(result.text + '\n');
  if (result.kind == Kind::kEndOfInput) return std::nullopt;
  if (result.kind == Kind::kIdle) {
    shell_.state.variables["logout"].Assign("automatic");
    shell_.io.Write("auto-logout\n");
    throw ExitShell{0};
  }
  editor_ended_row_ = true;
  ObeySignal();
}

std::optional<std::string> Console::ReadContinued(const LineNeed& need) {
  std::optional<std::string> typed = ReadTyped(need);
  while (typed && typed->ends_with("\\\n") && Lex(*typed, shell_.state.dialect).continued) {
    const std::optional<std::string> more = ReadTyped({LineNeed::Kind::kBlock});
    if (!more) break;
    *typed += *more;
  }
  return typed;
}

// Returns the line to run.
std::string Console::Substitute(const std::string& typed) {
  const std::string_view history_chars = shell_.state.variables.FirstOf("histchars");
  Substituted line = SubstituteHistory(typed, shell_.history, memory_, shell_.state.dialect,
                                       history_chars.size() > 1 ? history_chars[1] : '^');
  RecordEvent(shell_, line.text, typed);
  const std::string words =
      WithoutProtection(JoinTokens(Lex(line.text, shell_.state.dialect).tokens));
  if (!words.empty()) previous_line_ = words;
  if (line.changed && (line.print_only || !shell_.state.switches.verbose.is_set()))
    shell_.io.WriteError(words + '\n');
  return line.print_only ? "\n" : std::move(line.text);
}

}  // namespace pwb::csh
