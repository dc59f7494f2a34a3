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
#include "applets/csh/terminal/assistant.h"
#include "applets/csh/terminal/spelling.h"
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

editor::Habits HabitsOf(const Variables& variables) {
  editor::Habits habits{.overwrites = variables.FirstOf("inputmode") == "overwrite"};
  if (variables.IsSet("wordchars")) habits.word_chars = variables.FirstOf("wordchars");
  return habits;
}

editor::Bell BellOf(const Variables& variables) {
  if (variables.IsSet("nobeep")) return editor::Bell::kSilent;
  return variables.IsSet("visiblebell") ? editor::Bell::kVisible : editor::Bell::kAudible;
}

std::optional<Correction> CorrectionOf(const Variables& variables) {
  const std::string_view setting = variables.FirstOf("correct");
  if (setting == "cmd") return Correction::kCommands;
  if (setting == "complete") return Correction::kCommandsByStart;
  if (setting == "all") return Correction::kAllWords;
  return std::nullopt;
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
  const bool is_document = need.kind == LineNeed::Kind::kDocument;
  if (need.kind == LineNeed::Kind::kCommand) PrepareForCommand();
  std::optional<Typed> typed = is_document ? ReadTyped(need) : ReadContinued(need);
  if (!typed) return std::nullopt;
  if (is_document || typed->is_errand) return std::move(typed->text);
  return Substitute(std::move(typed->text), need);
}

void Console::PrepareForCommand() {
  CatchSignal(SIGINT);  // A sourced file may have used `onintr -`.
  shell_.state.variables["_"].Assign(previous_line_);
  shell_.io.WriteError(TakeJobNews(shell_, News::kAll));
  shell_.io.Write(mail_.TakeNews(shell_));
  RunPeriodicIfDue();
  RunHook(shell_, "precmd");
}

void Console::RunPeriodicIfDue() {
  if (shell_.aliases.Find("periodic") == nullptr) return;
  const int64_t period = ParseInteger(shell_.state.variables.FirstOf("tperiod")).value_or(0);
  if (last_periodic_ && (SteadyTime() - *last_periodic_) / std::chrono::minutes(1) < period) return;
  last_periodic_ = SteadyTime();
  RunHook(shell_, "periodic");
}

std::string Console::FormatPromptIn(std::string_view variable, std::string_view subject) const {
  return FormatPrompt(shell_, shell_.state.variables.FirstOf(variable),
                      {.text = subject,
                       .number = shell_.history.next_number(),
                       .time = WallSeconds(),
                       .styled = editor::LineEditor::CanEdit(kStandardInput, kStandardOutput)});
}

std::string Console::PromptFor(const LineNeed& need) const {
  return FormatPromptIn(need.kind == LineNeed::Kind::kCommand ? "prompt" : "prompt2", need.keyword);
}

std::string Console::RightPromptFor(const LineNeed& need) const {
  return need.kind == LineNeed::Kind::kCommand ? FormatPromptIn("rprompt", "") : "";
}

bool Console::UsesEditor() const {
  return shell_.state.variables.IsSet("edit") &&
         editor::LineEditor::CanEdit(kStandardInput, kStandardOutput);
}

// Nobody is waiting for a prompt in the middle of a file.
std::optional<Console::Typed> Console::ReadTyped(const LineNeed& need) {
  if (UsesEditor()) return Edit(need);
  if (!input_is_file_ || !input_.has_buffered()) {
    const std::string right_prompt = RightPromptFor(need);
    shell_.io.Write(Concat(PromptFor(need), right_prompt, right_prompt.empty() ? "" : " "));
  }
  shell_.io.Flush();
  std::optional<std::string> line = input_.ReadOneLine();
  if (!line) return std::nullopt;
  return Typed{*std::move(line)};
}

editor::LineResult Console::RunEditor(const LineNeed& need) {
  shell_.io.Flush();
  // These two only wake the editor, for news of a job and for a new width.
  for (const int signal : {SIGCHLD, SIGWINCH}) SetSignalHandler(signal, NoteSignal);
  const absl::Cleanup stop_waking([] {
    for (const int signal : {SIGCHLD, SIGWINCH}) SetSignalHandler(signal, SIG_DFL);
  });
  const std::vector<std::string> lines = RecallableLines(shell_);
  Assistant assistant(shell_, memory_);
  return editor_.ReadLine({
      .prompt = PromptFor(need),
      .right_prompt = RightPromptFor(need),
      .history = lines,
      .keymap = &shell_.Keys(),
      .habits = HabitsOf(shell_.state.variables),
      .bell = BellOf(shell_.state.variables),
      .completer = [&](std::string_view line) { return assistant.Complete(line); },
      .rewrite = [&](editor::Action action,
                     editor::EditedLine& line) { return assistant.Rewrite(action, line); },
      .take_news = [&] { return assistant.TakeNews(); },
      .idle_limit = IdleLimit(shell_),
      .takes_errands = need.kind == LineNeed::Kind::kCommand,
  });
}

std::optional<Console::Typed> Console::Edit(const LineNeed& need) {
  using Kind = editor::LineResult::Kind;
  const editor::LineResult result = RunEditor(need);
  if (result.kind == Kind::kLine) return Typed{CleanProgramText(result.text + '\n')};
  if (result.kind == Kind::kErrand)
    return Typed{CleanProgramText(CommandForErrand(shell_, result) + '\n'), true};
  if (result.kind == Kind::kEndOfInput) return std::nullopt;
  if (result.kind == Kind::kIdle) {
    shell_.state.variables["logout"].Assign("automatic");
    shell_.io.Write("auto-logout\n");
    throw ExitShell{0};
  }
  editor_ended_row_ = true;
  ObeySignal();
}

std::optional<Console::Typed> Console::ReadContinued(const LineNeed& need) {
  std::optional<Typed> typed = ReadTyped(need);
  while (typed && typed->text.ends_with("\\\n") &&
         Lex(typed->text, shell_.state.dialect).continued) {
    const std::optional<Typed> more = ReadTyped({LineNeed::Kind::kBlock});
    if (!more) break;
    typed->text += more->text;
  }
  return typed;
}

// Returns the line to run. The lines of a block are not corrected, since they may use what its
// earlier ones define.
std::string Console::Substitute(std::string typed, const LineNeed& need) {
  Substituted line = SubstituteHistory(typed, shell_.history, memory_, shell_.state.dialect);
  if (need.kind == LineNeed::Kind::kCommand && !line.print_only) {
    const std::string chosen = OfferCorrection(line.text);
    if (chosen != line.text) {
      line = {chosen};
      typed = WithoutProtection(chosen);
    }
  }
  RecordEvent(shell_, line.text, typed);
  const std::string words =
      WithoutProtection(JoinTokens(Lex(line.text, shell_.state.dialect).tokens));
  if (!words.empty()) previous_line_ = words;
  if (line.changed && (line.print_only || !shell_.state.switches.verbose.is_set()))
    shell_.io.WriteError(words + '\n');
  return line.print_only ? "\n" : std::move(line.text);
}

// Under `correct`. Returns the line to run, which is empty if the user would rather edit or give
// up.
std::string Console::OfferCorrection(const std::string& line) {
  constexpr char kControlC = '\003';
  const std::optional<Correction> correction = CorrectionOf(shell_.state.variables);
  if (!correction || !UsesEditor()) return line;
  std::string mended = CorrectSpelling(shell_, line, *correction);
  if (mended == line) return line;
  const std::string question = FormatPromptIn("prompt3", WithoutProtection(TrimRight(mended)));
  const char answer = editor::AskForKey(kStandardInput, kStandardOutput, question).value_or('a');
  switch (answer) {
    case 'y':
    case ' ': shell_.io.Write("yes\n"); return mended;
    case 'e': {
      const std::string unmended = WithoutProtection(TrimRight(line));
      editor_.Preload({unmended, unmended.size()});
      shell_.io.Write("edit\n");
      return "\n";
    }
    case 'a':
    case kControlC: shell_.io.Write("abort\n"); return "\n";
    default: shell_.io.Write("no\n"); return line;
  }
}

}  // namespace pwb::csh
