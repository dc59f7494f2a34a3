#include "applets/csh/terminal/prompt.h"

#include <unistd.h>

#include <array>
#include <ctime>

#include "applets/csh/run/job_reports.h"
#include "applets/csh/syntax/characters.h"
#include "applets/csh/syntax/word.h"
#include "core/text/escape.h"

namespace pwb::csh {
namespace {

struct Sequence {
  char letter;
  const char* meaning;
};

constexpr Sequence kStyles[] = {{'B', "\033[1m"},  {'b', "\033[22m"}, {'U', "\033[4m"},
                                {'u', "\033[24m"}, {'S', "\033[7m"},  {'s', "\033[27m"},
                                {'L', "\033[K"},   {'{', ""},         {'}', ""}};

constexpr Sequence kTimes[] = {{'t', "%l:%M%P"},    {'@', "%l:%M%P"},  {'T', "%k:%M"},
                               {'p', "%l:%M:%S%P"}, {'P', "%k:%M:%S"}, {'d', "%a"},
                               {'D', "%d"},         {'w', "%b"},       {'W', "%m"},
                               {'y', "%y"},         {'Y', "%Y"}};

class PromptFormatter {
 public:
  PromptFormatter(const Shell& shell, std::string_view format, const PromptSubject& subject)
      : shell_(shell), rest_(format), subject_(subject) {}

  std::string Run() {
    std::string out;
    while (!rest_.empty()) {
      const char c = TakeChar();
      if (c == '%' && !rest_.empty()) {
        out += TakeSequence();
      } else if (c == '!') {
        out += EventNumber();
      } else if (c == '\\' && !rest_.empty()) {
        if (!TakeEscape(rest_, out)) out += TakeChar();
      } else {
        out += c;
      }
    }
    return out;
  }

 private:
  char TakeChar() {
    const char c = rest_[0];
    rest_.remove_prefix(1);
    return c;
  }

  std::string EventNumber() const { return Padded(subject_.number, subject_.number_width, ' '); }
  std::string ValueOf(std::string_view name) const {
    if (shell_.variables.IsSet(name)) return Join(shell_.variables.WordsOf(name), " ");
    return std::string(shell_.variables.Exported(name).value_or(""));
  }

  std::string TakeSequence() {
    const char letter = TakeChar();
    switch (letter) {
      case '%': return "%";
      case '#': return {PromptChar()};
      case '/': return ValueOf("cwd");
      case '~': return AbbreviateHome(shell_, ValueOf("cwd"));
      case 'c':
      case '.': return TakeTrailingFolders(AbbreviateHome(shell_, ValueOf("cwd")));
      case 'C': return TakeTrailingFolders(ValueOf("cwd"));
      case 'h':
      case '!': return EventNumber();
      case 'n':
      case 'N': return ValueOf("user");
      case 'M': return ValueOf("HOST");
      case 'm': return ValueOf("HOST").substr(0, ValueOf("HOST").find('.'));
      case 'l': return ValueOf("tty");
      case '?': return Concat(shell_.status);
      case 'j': return Concat(shell_.jobs.listed_count());
      case 'R': return std::string(subject_.text);
      case '$': return TakeVariable();
      default: return StyleOrTime(letter);
    }
  }

  char PromptChar() const {
    std::string_view choices = shell_.variables.FirstOf("promptchars");
    if (choices.size() < 2) choices = shell_.options.name == "tcsh" ? ">#" : "%#";
    return choices[geteuid() == 0 ? 1 : 0];
  }

  std::string TakeVariable() {
    const bool braced = ConsumePrefix(rest_, "{");
    const std::string_view name = rest_.substr(0, NameSize(rest_));
    rest_.remove_prefix(name.size());
    if (braced) ConsumePrefix(rest_, "}");
    return ValueOf(name);
  }

  // `%c2` is the last two folders, and `%c02` also counts those left out.
  std::string TakeTrailingFolders(const std::string& path) {
    const bool counts = ConsumePrefix(rest_, "0");
    const size_t wanted = std::max<size_t>(TakeDigits(rest_, 10, 1).value_or(1), 1);
    const std::vector<std::string_view> parts = Split(path, '/');  // The first is "" or "~".
    if (parts.size() - 1 <= wanted) return path;
    std::string tail = Join(std::span(parts).last(wanted), "/");
    if (!counts) return tail;
    if (shell_.variables.IsSet("ellipsis")) return Concat(parts[0], "...", tail);
    return Concat(parts[0], "/<", parts.size() - 1 - wanted, '>', tail);
  }

  std::string StyleOrTime(char letter) const {
    for (const Sequence& style : kStyles) {
      if (style.letter == letter) return subject_.styled ? style.meaning : "";
    }
    for (const Sequence& form : kTimes) {
      if (form.letter != letter) continue;
      const time_t time = subject_.time;
      tm parts{};
      localtime_r(&time, &parts);
      std::array<char, 32> text{};
      return std::string(
          TrimLeft({text.data(), strftime(text.data(), text.size(), form.meaning, &parts)}));
    }
    return {'%', letter};
  }

  const Shell& shell_;
  std::string_view rest_;
  const PromptSubject& subject_;
};

}  // namespace

std::string FormatPrompt(const Shell& shell, std::string_view format,
                         const PromptSubject& subject) {
  return PromptFormatter(shell, format, subject).Run();
}

std::string AbbreviateHome(const Shell& shell, std::string_view path) {
  const std::string_view home = shell.variables.FirstOf("home");
  std::string_view rest = path;
  const bool is_within =
      home.size() > 1 && ConsumePrefix(rest, home) && (rest.empty() || rest[0] == '/');
  return is_within ? Concat('~', rest) : std::string(path);
}

}  // namespace pwb::csh
