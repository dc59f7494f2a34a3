#include "applets/make/base/shell_words.h"

#include <algorithm>
#include <span>

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"
#include "core/base/concat.h"
#include "core/lang/cursor.h"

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

constexpr std::string_view kSeparators = ";&|()\n";
constexpr std::string_view kRedirectionSigns = "<>";
constexpr std::string_view kRedirectionBytes = "<>&|";
constexpr std::string_view kWordEnds = " \t\n;&|()<>";
// Patterns, braces, `~`, and what some shells take for a pipe or for history.
constexpr std::string_view kExpandedOutsideQuotes = "#*?[]{}^~!";

class ShellLexer {
 public:
  explicit ShellLexer(std::string_view text) : cursor_(text) {}

  std::vector<ShellToken> Split() {
    std::vector<ShellToken> tokens;
    while (!cursor_.AtEnd()) {
      if (cursor_.Accept(' ') || cursor_.Accept('\t') || cursor_.Accept("\\\n")) continue;
      const size_t start = cursor_.offset();
      tokens.push_back(TakeToken());
      tokens.back().source = cursor_.Since(start);
    }
    return tokens;
  }

 private:
  static ShellToken Mark(ShellToken::Kind kind, std::string_view text) {
    return {.kind = kind, .text = std::string(text), .needs_shell = true};
  }

  ShellToken TakeToken() {
    using Kind = ShellToken::Kind;
    // Digits name a descriptor only where they touch the sign.
    const size_t start = cursor_.offset();
    cursor_.SkipWhile(IsDigit);
    if (cursor_.AtAnyOf(kRedirectionSigns)) {
      cursor_.SkipAnyOf(kRedirectionBytes);
      return Mark(Kind::kRedirection, cursor_.Since(start));
    }
    cursor_.MoveTo(start);
    if (cursor_.AtAnyOf(kSeparators)) return Mark(Kind::kSeparator, cursor_.Take(1));
    if (cursor_.At('#')) return Mark(Kind::kSeparator, cursor_.TakeUntil('\n'));
    return TakeShellWord();
  }

  // Takes the text up to `closing`, and that too.
  std::string_view TakeThrough(char closing, ShellToken& word) {
    const std::string_view inside = cursor_.TakeUntil(closing);
    if (!cursor_.Accept(closing)) word.needs_shell = true;
    return inside;
  }

  ShellToken TakeShellWord() {
    ShellToken word;
    bool quoted = false;
    while (!cursor_.AtEnd() && (quoted || !cursor_.AtAnyOf(kWordEnds))) {
      const char c = cursor_.TakeByte();
      if (c == '"') {
        quoted = !quoted;
        word.double_quoted = true;
      } else {
        AddCharacter(c, quoted, word);
      }
    }
    if (quoted) word.needs_shell = true;
    return word;
  }

  void AddCharacter(char c, bool quoted, ShellToken& word) {
    if (c == '\\') {
      const std::string_view next = cursor_.Take(1);
      if (next.empty() || (quoted && !Contains(kEscapedInDoubleQuotes, next))) word.text += c;
      if (next != "\n") word.text += next;
    } else if (c == '\'' && !quoted) {
      word.text += TakeThrough(c, word);
    } else if (c == '`') {
      TakeThrough(c, word);
      word.needs_shell = true;
    } else if (c == '$' && cursor_.At('(')) {
      cursor_.Skip(FindClosingBracket(cursor_.rest(), 0));
      cursor_.Accept(')');
      word.needs_shell = true;
    } else {
      word.text += c;
      word.needs_shell |=
          c == '$' || (!quoted && !IsAlnum(c) && Contains(kExpandedOutsideQuotes, c));
    }
  }

  Cursor cursor_;
};

std::string TakeQuotedWord(Cursor& cursor) {
  std::string word;
  char open_quote = 0;
  while (!cursor.AtEnd() && (open_quote != 0 || !IsSpace(cursor.Peek()))) {
    const char c = cursor.TakeByte();
    if (c == '\\' && !cursor.AtEnd()) {
      word += cursor.TakeByte();
    } else if (open_quote != 0 && c == open_quote) {
      open_quote = 0;
    } else if (open_quote == 0 && (c == '\'' || c == '"')) {
      open_quote = c;
    } else {
      word += c;
    }
  }
  return word;
}

}  // namespace

std::vector<ShellToken> SplitShellText(std::string_view text) { return ShellLexer(text).Split(); }

std::vector<std::string> SplitQuotedWords(std::string_view text) {
  std::vector<std::string> words;
  Cursor cursor(text);
  for (cursor.SkipWhile(IsSpace); !cursor.AtEnd(); cursor.SkipWhile(IsSpace))
    words.push_back(TakeQuotedWord(cursor));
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

std::string ReplaceProgram(std::string_view text, std::string_view program,
                           std::string_view replacement) {
  constexpr std::string_view kBeforeProgram[] = {"!",  "do",   "elif",  "else",  "env", "exec",
                                                 "if", "then", "until", "while", "{"};
  std::string replaced;
  const char* copied = text.data();
  bool expects_program = true;
  for (const ShellToken& token : SplitShellText(text)) {
    if (expects_program && token.text == program) {
      Append(replaced, std::string_view(copied, token.source.data()), replacement);
      copied = token.source.data() + token.source.size();
    }
    const bool leads_up = Contains(token.text, '=') || IsAmong(kBeforeProgram, token.text);
    expects_program = token.kind == ShellToken::Kind::kSeparator || (expects_program && leads_up);
  }
  return replaced.append(copied, text.data() + text.size());
}

std::string AsOneLine(std::string_view text) {
  if (!Contains(text, '\n')) return std::string(text);
  const std::vector<std::string_view> lines = SplitLogicalLines(text);
  const std::string spaced = Join(lines, " ");
  return Contains(text, '"') || PlainArguments(spaced).empty() ? Join(lines, "") : spaced;
}

}  // namespace pwb::make
