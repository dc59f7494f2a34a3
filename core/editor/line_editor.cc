#include "core/editor/line_editor.h"

#include <cstdlib>
#include <utility>

#include "core/base/concat.h"
#include "core/editor/display.h"
#include "core/os/await.h"
#include "core/os/fd.h"
#include "core/os/signals.h"
#include "core/os/terminal.h"

namespace pwb::editor {
namespace {

// Long enough for a slow line to bring the rest of an arrow key.
constexpr std::chrono::milliseconds kBriefWait{400};
constexpr std::chrono::milliseconds kFlash{100};

std::optional<char> ReadByte(int input, Wait wait) {
  if (wait == Wait::kBriefly && AwaitInput(input, {.timeout = kBriefWait}) != Awaited::kReady)
    return std::nullopt;
  char byte = 0;
  if (TryReadSome(input, {&byte, 1}) == 0) return std::nullopt;
  return byte;
}

// Some keys do one of several things, by where the cursor is.
Action MeaningHere(Action action, const EditedLine& line) {
  const bool at_end = line.cursor == line.text.size();
  switch (action) {
    case Action::kDeleteOrEnd: return line.text.empty() ? Action::kEndOfInput : Action::kDelete;
    case Action::kListOrEnd: return line.text.empty() ? Action::kEndOfInput : Action::kList;
    case Action::kDeleteListOrEnd:
      if (line.text.empty()) return Action::kEndOfInput;
      [[fallthrough]];
    case Action::kDeleteOrList: return at_end ? Action::kList : Action::kDelete;
    default: return action;
  }
}

}  // namespace

// One call of ReadLine.
class LineEditor::Dialogue {
 public:
  using Kind = LineResult::Kind;

  Dialogue(LineEditor& editor, const LineRequest& request, const Keymap& keymap)
      : editor_(editor),
        request_(request),
        keymap_(keymap),
        raw_mode_(editor.input_),
        session_(request.history, editor.killed_, request.habits) {
    if (!editor.preloaded_.text.empty()) session_.Replace(std::exchange(editor.preloaded_, {}));
  }

  LineResult Run() {
    Prompt();
    std::optional<LineResult> result;
    while (!result) {
      result = AwaitKey();
      if (!result) result = Obey(editor_.keys_.Read(keymap_, session_.layer()));
    }
    const std::string& text = session_.line().text;
    Send(display_.Show(result->kind == Kind::kInterrupted ? text + "^C" : text, text.size()));
    if (result->kind != Kind::kEndOfInput) Send(display_.Leave());
    return *std::move(result);
  }

 private:
  void Send(std::string_view bytes) const { TryWriteAll(editor_.output_, bytes); }

  void RingBell() const {
    if (request_.bell == Bell::kAudible) Send("\a");
    if (request_.bell != Bell::kVisible) return;
    Send("\033[?5h");
    AwaitInput(editor_.input_, {.timeout = kFlash});
    Send("\033[?5l");
  }

  int WindowWidth() const {
    constexpr int kUsualWidth = 80;
    return TerminalWidth(editor_.output_).value_or(kUsualWidth);
  }

  void Prompt() { Send(display_.Start(request_.prompt, WindowWidth(), request_.right_prompt)); }

  void PromptInPlace() {
    Send(display_.Erase());
    const std::string_view last_line = request_.prompt.substr(request_.prompt.rfind('\n') + 1);
    Send(display_.Start(last_line, WindowWidth(), request_.right_prompt));
  }

  void Refresh() {
    if (WindowWidth() != display_.window_width()) PromptInPlace();
    const auto& [text, cursor] = session_.line();
    const std::string status = session_.status();
    Send(display_.Show(status.empty() ? text : Concat(text, '\n', status), cursor));
  }

  // Puts whole lines below the edited one, and starts it again after them.
  void Interject(std::string_view lines) {
    Refresh();
    Send(Concat(display_.Leave(), lines));
    Prompt();
  }

  // Returns none once a key is there. Signals are let in only during the wait, so none is missed.
  // Pasted text is drawn once, when it has all been read.
  std::optional<LineResult> AwaitKey() {
    if (editor_.keys_.has_unread() ||
        AwaitInput(editor_.input_, {.timeout = std::chrono::seconds(0)}) == Awaited::kReady)
      return std::nullopt;
    const BlockSignals blocked;
    const Patience patience{.timeout = request_.idle_limit, .signal_mask = &blocked.previous()};
    while (!SignalIsNoted(SIGINT) && !SignalIsNoted(SIGHUP)) {
      const std::string news = request_.take_news ? request_.take_news() : "";
      if (!news.empty()) Interject(news);
      Refresh();
      const Awaited outcome = AwaitInput(editor_.input_, patience);
      if (outcome == Awaited::kTimedOut) return LineResult{Kind::kIdle};
      if (outcome == Awaited::kReady) return std::nullopt;
    }
    return LineResult{Kind::kInterrupted};
  }

  std::optional<LineResult> Obey(Key key) {
    key.action = MeaningHere(key.action, session_.line());
    if (!IsMenuKey(key.action)) menu_.reset();
    const EditSession::Outcome outcome = session_.Apply(key);
    if (outcome == EditSession::Outcome::kRefused) RingBell();
    if (outcome != EditSession::Outcome::kPassedOn) return std::nullopt;
    switch (key.action) {
      case Action::kAccept: return LineResult{Kind::kLine, session_.line().text};
      case Action::kInterrupt: return LineResult{Kind::kInterrupted};
      case Action::kEndOfInput: return LineResult{Kind::kEndOfInput};
      case Action::kRunCommand:
      case Action::kDescribeCommand:
      case Action::kHelpForCommand:
      case Action::kResumeEditor: return HandOver(key);
      default:
        if (!Assist(key.action)) RingBell();
        return std::nullopt;
    }
  }

  std::optional<LineResult> HandOver(const Key& key) {
    if (!request_.takes_errands) {
      RingBell();
      return std::nullopt;
    }
    editor_.Preload(session_.line());
    const bool is_command = key.action == Action::kRunCommand;
    return LineResult{Kind::kErrand, is_command ? key.text : session_.line().text, key.action};
  }

  // What needs the terminal or the applet, but does not end the line. False if nothing was done.
  bool Assist(Action action) {
    switch (action) {
      case Action::kSuspend: Suspend(); return true;
      case Action::kRedisplay: PromptInPlace(); return true;
      case Action::kClearScreen:
        Send("\033[H\033[2J");
        Prompt();
        return true;
      case Action::kComplete: return Complete();
      case Action::kList: return List(Offered());
      case Action::kNextCandidate:
      case Action::kPreviousCandidate:
      case Action::kCompleteFromHistory: return StepThroughMenu(action);
      case Action::kExpandHistoryAndSpace:
        Rewrite(Action::kExpandHistory);
        session_.Apply({Action::kInsert, " "});
        return true;
      default: return Rewrite(action);
    }
  }

  void Suspend() {
    if (SignalIsIgnored(SIGTSTP)) return;
    Send(display_.Leave());
    raw_mode_.reset();
    TrySendSignal(0, SIGTSTP);  // To our whole group, as the terminal would.
    raw_mode_.emplace(editor_.input_);
    Prompt();
  }

  bool Rewrite(Action action) {
    EditedLine line = session_.line();
    if (!request_.rewrite || !request_.rewrite(action, line)) return false;
    session_.Replace(std::move(line));
    return true;
  }

  void ReplaceWord(size_t begin, std::string_view word) {
    const auto& [text, cursor] = session_.line();
    session_.Replace(
        {Concat(text.substr(0, begin), word, text.substr(cursor)), begin + word.size()});
  }

  Completions Offered() const {
    const auto& [text, cursor] = session_.line();
    return request_.completer ? request_.completer(text.substr(0, cursor)) : Completions{};
  }

  bool List(const Completions& offered) {
    if (offered.candidates.empty()) return false;
    Interject(ListCandidates(offered.candidates, WindowWidth()));
    return true;
  }

  // Adds what is certain. Where nothing is, shows the choice.
  bool Complete() {
    if (!request_.completer) {
      ReplaceWord(session_.line().cursor, "\t");
      return true;
    }
    Rewrite(Action::kComplete);
    const Completions offered = Offered();
    if (offered.candidates.empty()) return false;
    const std::string common = CommonCompletion(offered.candidates);
    const size_t typed = session_.line().cursor - offered.word_begin;
    if (offered.candidates.size() > 1 && common.size() <= typed) return List(offered);
    ReplaceWord(offered.word_begin, common);
    return true;
  }

  static bool IsMenuKey(Action action) {
    return action == Action::kNextCandidate || action == Action::kPreviousCandidate ||
           action == Action::kCompleteFromHistory;
  }

  bool StepThroughMenu(Action action) {
    const std::string typed = session_.line().text.substr(0, session_.line().cursor);
    if (!menu_) {
      const bool from_history = action == Action::kCompleteFromHistory;
      menu_.emplace(typed, from_history ? WordsOfHistory(typed, request_.history) : Offered());
    }
    if (menu_->is_empty()) return false;
    const std::string_view word =
        action == Action::kPreviousCandidate ? menu_->Previous() : menu_->Next();
    ReplaceWord(menu_->word_begin(), word);
    return true;
  }

  LineEditor& editor_;
  const LineRequest& request_;
  const Keymap& keymap_;
  std::optional<RawMode> raw_mode_;
  EditSession session_;
  Display display_;
  std::optional<Menu> menu_;
};

bool LineEditor::CanEdit(int input, int output) {
  const char* kind = std::getenv("TERM");
  return IsTerminal(input) && IsTerminal(output) &&
         (kind == nullptr || std::string_view(kind) != "dumb");
}

LineEditor::LineEditor(int input, int output, Style style)
    : input_(input),
      output_(output),
      style_(style),
      keys_([input](Wait wait) { return ReadByte(input, wait); }) {}

LineResult LineEditor::ReadLine(const LineRequest& request) {
  if (request.keymap != nullptr) return Dialogue(*this, request, *request.keymap).Run();
  if (!own_keymap_) own_keymap_.emplace(style_);
  return Dialogue(*this, request, *own_keymap_).Run();
}

std::optional<char> AskForKey(int input, int output, std::string_view question) {
  const RawMode raw_mode(input);
  TryWriteAll(output, question);
  return ReadByte(input, Wait::kForever);
}

}  // namespace pwb::editor
