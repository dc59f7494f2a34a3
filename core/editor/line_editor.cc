#include "core/editor/line_editor.h"

#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "core/base/concat.h"
#include "core/editor/display.h"
#include "core/editor/edit_session.h"
#include "core/os/fd.h"
#include "core/os/signals.h"

namespace pwb::editor {
namespace {

// While it lasts, the terminal hands over each key at once and does not echo it.
class RawMode {
 public:
  explicit RawMode(int terminal) : terminal_(terminal) {
    tcgetattr(terminal_, &saved_);
    termios raw = saved_;
    raw.c_lflag &= ~(ICANON | ECHO | ISIG | IEXTEN);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    Set(raw);
  }
  RawMode(const RawMode&) = delete;
  RawMode& operator=(const RawMode&) = delete;
  ~RawMode() { Set(saved_); }

 private:
  void Set(const termios& modes) const {
    while (tcsetattr(terminal_, TCSADRAIN, &modes) != 0 && errno == EINTR) continue;
  }

  int terminal_;
  termios saved_{};
};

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
    winsize size{};
    return ioctl(output_, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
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
    ssize_t count = 0;
    while ((count = read(input_, &byte, 1)) < 0 && errno == EINTR) continue;
    return count == 1 ? std::optional(byte) : std::nullopt;
  }

  // Returns none once a key is there. Signals are let in only during the wait, so none is missed.
  // Pasted text is drawn once, when it has all been read.
  std::optional<Kind> AwaitKey() {
    pollfd readable{input_, POLLIN, 0};
    if (poll(&readable, 1, 0) > 0) return std::nullopt;
    const BlockSignals blocked;
    const timespec limit{request_.idle_limit.value_or(std::chrono::seconds(0)).count(), 0};
    while (!SignalIsNoted(SIGINT) && !SignalIsNoted(SIGHUP)) {
      const std::string news = request_.take_news ? request_.take_news() : "";
      if (!news.empty()) Interject(news);
      Refresh();
      const int ready =
          ppoll(&readable, 1, request_.idle_limit ? &limit : nullptr, &blocked.previous());
      if (ready == 0) return Kind::kIdle;
      if (ready > 0 || errno != EINTR) return std::nullopt;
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
      default: break;
    }
    return std::nullopt;
  }

  void Suspend() {
    if (SignalIsIgnored(SIGTSTP)) return;
    Send(display_.Leave());
    raw_mode_.reset();
    kill(0, SIGTSTP);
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
  return isatty(input) == 1 && isatty(output) == 1 &&
         (kind == nullptr || std::string_view(kind) != "dumb");
}

LineResult LineEditor::ReadLine(const LineRequest& request) {
  return Dialogue(input_, output_, request, killed_).Run();
}

}  // namespace pwb::editor
