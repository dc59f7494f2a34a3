#include "core/editor/line_editor.h"

#include <cstdlib>

#include "core/base/concat.h"
#include "core/editor/display.h"
#include "core/editor/edit_session.h"
#include "core/os/await.h"
#include "core/os/fd.h"
#include "core/os/signals.h"
#include "core/os/terminal.h"

namespace pwb::editor {
namespace {

// One call of ReadLine.
class Dialogue {
 public:
  using Kind = LineResult::Kind;

  Dialogue(int input, int output, const LineRequest& request, std::string& killed)
      : input_(input),
        output_(output),
        request_(request),
        raw_mode_(input),
        session_(request.history, killed) {}

  LineResult Run() {
    Prompt();
    std::optional<Kind> outcome;
    while (!outcome) {
      outcome = AwaitKey();
      if (!outcome) outcome = Obey(ReadKey([this] { return ReadByte(); }));
    }
    const std::string& text = session_.line().text;
    Send(display_.Show(outcome == Kind::kInterrupted ? text + "^C" : text, text.size()));
    if (outcome != Kind::kEndOfInput) Send(display_.Leave());
    return {*outcome, outcome == Kind::kLine ? text : ""};
  }

 private:
  void Send(std::string_view bytes) const { TryWriteAll(output_, bytes); }

  int WindowWidth() const {
    constexpr int kUsualWidth = 80;
    return TerminalWidth(output_).value_or(kUsualWidth);
  }

  void Prompt() { Send(display_.Start(request_.prompt, WindowWidth())); }

  void Refresh() {
    if (WindowWidth() != display_.window_width()) {
      Send(display_.Erase());
      Send(display_.Start(request_.prompt.substr(request_.prompt.rfind('\n') + 1), WindowWidth()));
    }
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

  std::optional<char> ReadByte() const {
    char byte = 0;
    if (TryReadSome(input_, {&byte, 1}) == 0) return std::nullopt;
    return byte;
  }

  // Returns none once a key is there. Signals are let in only during the wait, so none is missed.
  // Pasted text is drawn once, when it has all been read.
  std::optional<Kind> AwaitKey() {
    if (AwaitInput(input_, {.timeout = std::chrono::seconds(0)}) == Awaited::kReady)
      return std::nullopt;
    const BlockSignals blocked;
    const Patience patience{.timeout = request_.idle_limit, .signal_mask = &blocked.previous()};
    while (!SignalIsNoted(SIGINT) && !SignalIsNoted(SIGHUP)) {
      const std::string news = request_.take_news ? request_.take_news() : "";
      if (!news.empty()) Interject(news);
      Refresh();
      const Awaited outcome = AwaitInput(input_, patience);
      if (outcome == Awaited::kTimedOut) return Kind::kIdle;
      if (outcome == Awaited::kReady) return std::nullopt;
    }
    return Kind::kInterrupted;
  }

  std::optional<Kind> Obey(const Key& key) {
    const auto& [text, cursor] = session_.line();
    if (key.action == Action::kDeleteOrEnd && cursor == text.size()) {
      if (text.empty()) return Kind::kEndOfInput;
      List(Offered());
      return std::nullopt;
    }
    if (!session_.Apply(key)) Send("\a");
    switch (key.action) {
      case Action::kAccept: return Kind::kLine;
      case Action::kInterrupt: return Kind::kInterrupted;
      case Action::kEndOfInput: return Kind::kEndOfInput;
      case Action::kSuspend: Suspend(); break;
      case Action::kComplete: Complete(); break;
      case Action::kClearScreen:
        Send("\033[H\033[2J");
        Prompt();
        break;
      default: break;  // The session has done all that the other keys do.
    }
    return std::nullopt;
  }

  void Suspend() {
    if (SignalIsIgnored(SIGTSTP)) return;
    Send(display_.Leave());
    raw_mode_.reset();
    TrySendSignal(0, SIGTSTP);  // To our whole group, as the terminal would.
    raw_mode_.emplace(input_);
    Prompt();
  }

  Completions Offered() const {
    const auto& [text, cursor] = session_.line();
    return request_.completer ? request_.completer(text.substr(0, cursor)) : Completions{};
  }

  void List(const Completions& offered) {
    if (offered.candidates.empty()) return Send("\a");
    Interject(ListCandidates(offered.candidates, WindowWidth()));
  }

  // Adds what is certain. Where nothing is, shows the choice.
  void Complete() {
    const size_t cursor = session_.line().cursor;
    if (!request_.completer) return session_.ReplaceBeforeCursor(cursor, "\t");
    const Completions offered = Offered();
    if (offered.candidates.empty()) return Send("\a");
    const std::string common = CommonCompletion(offered.candidates);
    if (offered.candidates.size() > 1 && common.size() <= cursor - offered.word_begin)
      return List(offered);
    session_.ReplaceBeforeCursor(offered.word_begin, common);
  }

  int input_;
  int output_;
  const LineRequest& request_;
  std::optional<RawMode> raw_mode_;
  EditSession session_;
  Display display_;
};

}  // namespace

bool LineEditor::CanEdit(int input, int output) {
  const char* kind = std::getenv("TERM");
  return IsTerminal(input) && IsTerminal(output) &&
         (kind == nullptr || std::string_view(kind) != "dumb");
}

LineResult LineEditor::ReadLine(const LineRequest& request) {
  return Dialogue(input_, output_, request, killed_).Run();
}

}  // namespace pwb::editor
