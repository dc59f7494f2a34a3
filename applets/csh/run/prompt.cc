#include "applets/csh/run/prompt.h"

#include <algorithm>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/numbers.h"
#include "applets/csh/syntax/word.h"
#include "core/lang/cursor.h"
#include "core/os/identity.h"

namespace pwb::csh {
namespace {

struct Sequence {
  char letter;
  const char* meaning;
};

constexpr Sequence kStyles[] = {{'B', "\033[1m"},  {'b', "\033[22m"}, {'U', "\033[4m"},
                                {'u', "\033[24m"}, {'S', "\033[7m"},  {'s', "\033[27m"},
                                {'L', "\033[K"},   {'{', ""},         {'}', ""}};

constexpr Sequence kDates[] = {{'d', "%a"}, {'D', "%d"}, {'w', "%b"},
                               {'W', "%m"}, {'y', "%y"}, {'Y', "%Y"}};

class PromptFormatter {
 public:
  PromptFormatter(const Shell& shell, std::string_view format, const PromptSubject& subject)
      : shell_(shell), cursor_(format), subject_(subject) {}

  std::string Run() {
    std::string out;
    while (!cursor_.AtEnd()) {
      if (cursor_.rest().size() > 1 && cursor_.Accept('%')) {
        out += TakeSequence();
      } else if (cursor_.Accept('!')) {
        out += EventNumber();
      } else {
        TakeNotatedChar(cursor_, out);
      }
    }
    return out;
  }

 private:
  std::string EventNumber() const { return Padded(subject_.number, subject_.number_width, ' '); }
  std::string ValueOf(std::string_view name) const {
    if (shell_.state.variables.IsSet(name)) return Join(shell_.state.variables.WordsOf(name), " ");
    return std::string(shell_.state.variables.Exported(name).value_or(""));
  }

  std::string TakeSequence() {
    const char letter = cursor_.TakeByte();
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
      case '?': return Concat(shell_.state.status);
      case 'j': return Concat(shell_.jobs.listed_count());
      case 'R': return std::string(subject_.text);
      case '$': return TakeVariable();
      default: return StyleOrTime(letter);
    }
  }

  char PromptChar() const {
    std::string_view choices = shell_.state.variables.FirstOf("promptchars");
    if (choices.size() < 2) choices = shell_.settings.name == "tcsh" ? ">#" : "%#";
    return choices[EffectiveUserId() == 0 ? 1 : 0];
  }

  std::string TakeVariable() {
    const bool braced = cursor_.Accept('{');
    const std::string_view name = cursor_.TakeWhile(IsNameChar);
    if (braced) cursor_.Accept('}');
    return ValueOf(name);
  }

  // `%c2` is the last two folders, and `%c02` also counts those left out.
  std::string TakeTrailingFolders(const std::string& path) {
    const bool counts = cursor_.Accept('0');
    const size_t wanted = IsDigit(cursor_.Peek()) ? std::max(DigitValue(cursor_.TakeByte()), 1) : 1;
    const std::vector<std::string_view> parts = Split(path, '/');  // The first is "" or "~".
    if (parts.size() - 1 <= wanted) return path;
    std::string tail = Join(std::span(parts).last(wanted), "/");
    if (!counts) return tail;
    if (shell_.state.variables.IsSet("ellipsis")) return Concat(parts[0], "...", tail);
    return Concat(parts[0], "/<", parts.size() - 1 - wanted, '>', tail);
  }

  std::string TimeOfDay(char letter) const {
    const Variables& variables = shell_.state.variables;
    const bool has_24_hours = (letter == 'T' || letter == 'P') && !variables.IsSet("ampm");
    std::string format = variables.IsSet("padhour") ? "%" : "%-";
    format += has_24_hours ? "H:%M" : "I:%M";
    if (letter == 'p' || letter == 'P') format += ":%S";
    if (!has_24_hours) format += "%P";
    return FormatLocalTime(format, subject_.time);
  }

  std::string StyleOrTime(char letter) const {
    for (const Sequence& style : kStyles) {
      if (style.letter == letter) return subject_.styled ? style.meaning : "";
    }
    for (const Sequence& form : kDates) {
      if (form.letter == letter) return FormatLocalTime(form.meaning, subject_.time);
    }
    if (Contains("t@TpP", letter)) return TimeOfDay(letter);
    return {'%', letter};
  }

  const Shell& shell_;
  Cursor cursor_;
  const PromptSubject& subject_;
};

}  // namespace

std::string FormatPrompt(const Shell& shell, std::string_view format,
                         const PromptSubject& subject) {
  return PromptFormatter(shell, format, subject).Run();
}

std::string AbbreviateHome(const Shell& shell, std::string_view path) {
  const std::string_view home = shell.state.variables.FirstOf("home");
  std::string_view rest = path;
  const bool is_within =
      home.size() > 1 && ConsumePrefix(rest, home) && (rest.empty() || rest[0] == '/');
  return is_within ? Concat('~', rest) : std::string(path);
}

}  // namespace pwb::csh
