#include "applets/make/run/shell_words.h"

#include <algorithm>

#include "applets/make/base/syntax.h"
#include "applets/make/base/words.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

constexpr std::string_view kShellOnly[] = {
    ".",      "alias", "bg",       "break",   "case",    "cd",    "command", "continue", "do",
    "done",   "elif",  "else",     "esac",    "eval",    "exec",  "exit",    "export",   "fc",
    "fg",     "fi",    "for",      "getopts", "hash",    "if",    "jobs",    "local",    "login",
    "logout", "read",  "readonly", "return",  "set",     "shift", "test",    "then",     "times",
    "trap",   "type",  "ulimit",   "umask",   "unalias", "unset", "until",   "wait",     "while"};
// The shell has its own versions of these, which GNU make uses exactly if there are double quotes.
constexpr std::string_view kAlsoInShell[] = {"echo", "kill", "printf", "pwd", "time"};

bool IsAmong(std::span<const std::string_view> words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

class ShellLexer {
 public:
  explicit ShellLexer(std::string_view text) : rest_(text) {}

  std::vector<ShellToken> Split() {
    std::vector<ShellToken> tokens;
    while (!rest_.empty()) {
      if (ConsumePrefix(rest_, "\\\n") || ConsumePrefix(rest_, " ") || ConsumePrefix(rest_, "\t"))
        continue;
      const char* const start = rest_.data();
      tokens.push_back(TakeToken());
      tokens.back().source = {start, rest_.data()};
    }
    return tokens;
  }

 private:
  ShellToken TakeToken() {
    using Kind = ShellToken::Kind;
    // Digits name a descriptor only where they touch the sign.
    const size_t sign = rest_.find_first_not_of("0123456789");
    if (sign != kNowhere && Contains("<>", rest_[sign]))
      return {Kind::kRedirection, std::string(Take(rest_.find_first_not_of("<>&|", sign))), true};
    if (Contains(";&|()\n", rest_[0])) return {Kind::kSeparator, std::string(Take(1)), true};
    if (rest_[0] == '#') return {Kind::kSeparator, std::string(Take(rest_.find('\n'))), true};
    return TakeShellWord();
  }

  std::string_view Take(size_t size) {
    size = std::min(size, rest_.size());
    return std::exchange(rest_, rest_.substr(size)).substr(0, size);
  }

  // Takes the text up to `closing`, and that too.
  std::string_view TakeThrough(char closing, ShellToken& word) {
    const std::string_view inside = Take(rest_.find(closing));
    word.needs_shell |= Take(1).empty();
    return inside;
  }

  ShellToken TakeShellWord() {
    ShellToken word;
    for (bool quoted = false; quoted || !(rest_.empty() || Contains(" \t\n;&|()<>", rest_[0]));) {
      if (rest_.empty()) {
        word.needs_shell = true;
        break;
      }
      const char c = Take(1)[0];
      if (c == '"') {
        quoted = !quoted;
        word.double_quoted = true;
      } else {
        AddCharacter(c, quoted, word);
      }
    }
    return word;
  }

  void AddCharacter(char c, bool quoted, ShellToken& word) {
    if (c == '\\') {
      const std::string_view next = Take(1);
      if (next.empty() || (quoted && !Contains("$`\"\\\n", next))) word.text += c;
      if (next != "\n") word.text += next;
    } else if (c == '\'' && !quoted) {
      word.text += TakeThrough(c, word);
    } else if (c == '`') {
      TakeThrough(c, word);
      word.needs_shell = true;
    } else if (c == '$' && rest_.starts_with('(')) {
      Take(std::min(FindClosingBracket(rest_, 0), rest_.size()) + 1);
      word.needs_shell = true;
    } else {
      word.text += c;
      word.needs_shell |= c == '$' || (!quoted && !IsAlnum(c) && Contains("#*?[]{}^~!", c));
    }
  }

  std::string_view rest_;
};

}  // namespace

std::vector<ShellToken> SplitShellText(std::string_view text) { return ShellLexer(text).Split(); }

std::vector<std::string> SplitQuotedWords(std::string_view text) {
  std::vector<std::string> words;
  for (text = TrimLeft(text); !text.empty(); text = TrimLeft(text)) {
    std::string& word = words.emplace_back();
    for (char quote = '\0'; !text.empty() && (quote != '\0' || !IsSpace(text[0]));
         text.remove_prefix(1)) {
      if (text[0] == '\\' && text.size() > 1) {
        text.remove_prefix(1);
        word += text[0];
      } else if (text[0] == quote) {
        quote = '\0';
      } else if (quote == '\0' && Contains("'\"", text[0])) {
        quote = text[0];
      } else {
        word += text[0];
      }
    }
  }
  return words;
}

std::vector<std::string> PlainArguments(std::string_view text) {
  std::vector<ShellToken> tokens = SplitShellText(text);
  if (tokens.empty() || std::ranges::any_of(tokens, &ShellToken::needs_shell)) return {};
  const std::string& program = tokens[0].text;
  if (program.empty() || Contains(program, '=') || IsAmong(kShellOnly, program)) return {};
  if (IsAmong(kAlsoInShell, program) && std::ranges::any_of(tokens, &ShellToken::double_quoted))
    return {};
  std::vector<std::string> arguments;
  arguments.reserve(tokens.size());
  for (ShellToken& token : tokens) arguments.push_back(std::move(token.text));
  return arguments;
}

std::string AsOneLine(std::string_view text) {
  if (!Contains(text, '\n')) return std::string(text);
  const std::vector<std::string_view> lines = SplitLogicalLines(text);
  const std::string spaced = Join(lines, " ");
  return Contains(text, '"') || PlainArguments(spaced).empty() ? Join(lines, "") : spaced;
}

}  // namespace pwb::make
