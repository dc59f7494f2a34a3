#include "applets/csh/syntax/lexer.h"

#include "applets/csh/base/characters.h"
#include "applets/csh/base/failure.h"
#include "applets/csh/syntax/modifiers.h"
#include "core/lang/cursor.h"

namespace pwb::csh {
namespace {

constexpr ByteTable kOperatorChars(";()<>&|");
constexpr ByteTable kSpecialInWord = ByteTable::Where([](char c) {
  return kSeparators.Has(c) || kOperatorChars.Has(c) || c == kProtect || Contains("\\'\"`$#", c);
});
constexpr std::string_view kDoubledOperators = "&|<>";
constexpr std::string_view kQueryChars = "#?%";       // $#v $?v $%v
constexpr std::string_view kNamelessSources = "<*$";  // $< $* $$
constexpr std::string_view kNeverInSubscript = " \t\n\"'`\\;&|()";

class Lexer {
 public:
  Lexer(std::string_view text, const Dialect& dialect) : cursor_(text), dialect_(dialect) {}

  LexedLine Run() {
    // The race `lines` runs 6% more instructions with 1, and within 0.1% of these with 4 or 16.
    constexpr size_t kUsualTokens = 8;
    line_.tokens.reserve(kUsualTokens);
    while (!AtLineEnd()) {
      if (IsBlank(Peek())) {
        cursor_.Skip();
      } else if (AtContinuation()) {
        SkipContinuation();
      } else if (AtComment()) {
        SkipComment();
      } else {
        TakeToken();
      }
    }
    cursor_.Accept('\n');
    line_.size = cursor_.offset();
    return std::move(line_);
  }

 private:
  // The end of the text counts as the end of a line.
  char Peek(size_t ahead = 0) const {
    return ahead < cursor_.rest().size() ? cursor_.rest()[ahead] : '\n';
  }
  bool AtLineEnd() const { return Peek() == '\n'; }
  bool AtContinuation() const { return Peek() == '\\' && Peek(1) == '\n'; }
  bool AtComment() const { return Peek() == '#' && dialect_.comments; }

  void SkipContinuation() {
    cursor_.Skip(2);
    line_.continued = cursor_.AtEnd();
  }

  // A backslash at its end continues the command, if one has begun.
  void SkipComment() {
    const bool continues = cursor_.TakeUntil('\n').ends_with('\\') && !line_.tokens.empty();
    if (continues) cursor_.MoveTo(cursor_.offset() - 1);
  }

  void TakeToken() {
    const size_t start = cursor_.offset();
    const bool is_operator = kOperatorChars.Has(Peek());
    if (is_operator) {
      const char first = cursor_.TakeByte();
      if (Contains(kDoubledOperators, first)) cursor_.Accept(first);
    } else {
      SkipWord();
    }
    line_.tokens.push_back({std::string(cursor_.Since(start)), start, is_operator});
  }

  void SkipWord() {
    for (;;) {
      cursor_.Skip(kSpecialInWord.FindIn(cursor_.rest()));
      const char c = Peek();
      if (kSeparators.Has(c) || kOperatorChars.Has(c) || AtContinuation() || AtComment()) return;
      if (c == '\\' || c == kProtect) {
        cursor_.Skip(2);
      } else if (c == '\'' || c == '"' || c == '`') {
        SkipQuoted(dialect_.backslash_quote);
      } else if (cursor_.Accept('$')) {
        SkipAfterDollar();
      } else {
        cursor_.Skip();  // A `#` that starts no comment.
      }
    }
  }

  void SkipQuoted(bool backslash_escapes) {
    const size_t start = cursor_.offset();
    const char quote = cursor_.TakeByte();
    while (Peek() != quote) {
      if (AtLineEnd()) {
        line_.open_quote = start;
        return;
      }
      if (AtContinuation()) {
        SkipContinuation();
      } else {
        const bool starts_pair = Peek() == kProtect || (Peek() == '\\' && backslash_escapes);
        cursor_.Skip(starts_pair ? 2 : 1);
      }
    }
    cursor_.Skip();
  }

  // `$#`, `$<` and the text of `:s` hold characters that would otherwise end the word.
  void SkipAfterDollar() {
    if (Peek() == '\'') return SkipQuoted(true);
    cursor_.Accept('{');
    if (cursor_.AtAnyOf(kQueryChars)) cursor_.Skip();
    const size_t name_size = cursor_.AtAnyOf(kNamelessSources) ? 1 : NameSize(cursor_.rest());
    if (name_size == 0) return;
    cursor_.Skip(name_size);
    SkipSubscript();
    while (TakeModifier(cursor_, ModifierOwner::kVariable)) continue;
  }

  // Up to its bracket, or to anything that ends it too early.
  void SkipSubscript() {
    if (!cursor_.Accept('[')) return;
    for (int depth = 1; depth > 0 && !cursor_.AtEnd() && !cursor_.AtAnyOf(kNeverInSubscript);) {
      const char c = cursor_.TakeByte();
      if (c == '[') ++depth;
      if (c == ']') --depth;
    }
  }

  Cursor cursor_;
  const Dialect& dialect_;
  LexedLine line_;
};

}  // namespace

LexedLine Lex(std::string_view text, const Dialect& dialect) { return Lexer(text, dialect).Run(); }

void CheckQuotes(const LexedLine& line, std::string_view text) {
  if (line.open_quote)
    FailAt(*line.open_quote, Concat("Unmatched '", text[*line.open_quote], "'."));
}

std::string JoinTokens(std::span<const Token> tokens) {
  std::string text;
  for (const Token& token : tokens) text.append(text.empty() ? "" : " ").append(token.text);
  return text;
}

std::string EscapeWord(std::string_view text) {
  constexpr std::string_view kNeedBackslash = " \t\\'\"`$&|;<>()*?[]{}!#";
  std::string word;
  for (const char c : text) {
    if (Contains(kNeedBackslash, c)) word += '\\';
    word += c == '\n' ? "'\\\n'" : std::string_view(&c, 1);
  }
  return word;
}

std::string WithoutProtection(std::string_view text) {
  std::string plain(text);
  std::erase(plain, kProtect);
  return plain;
}

}  // namespace pwb::csh
