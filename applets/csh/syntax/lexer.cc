#include "applets/csh/syntax/lexer.h"

#include <algorithm>

#include "applets/csh/failure.h"
#include "applets/csh/syntax/characters.h"
#include "applets/csh/syntax/modifiers.h"

namespace pwb::csh {
namespace {

constexpr CharSet kOperatorChars(";()<>&|");

// Takes a subscript off `text`, up to its bracket or to anything that ends it too early.
void SkipSubscript(std::string_view& text) {
  if (!text.starts_with('[')) return;
  for (int depth = 0; !text.empty() && !Contains(" \t\n\"'`\\;&|()", text[0]);) {
    const char c = text[0];
    text.remove_prefix(1);
    if (c == '[') ++depth;
    if (c == ']' && --depth == 0) return;
  }
}

class Lexer {
 public:
  Lexer(std::string_view text, const Dialect& dialect) : text_(text), dialect_(dialect) {}

  LexedLine Run() {
    constexpr size_t kUsualTokens = 8;
    line_.tokens.reserve(kUsualTokens);
    while (!AtLineEnd()) {
      if (IsBlank(Peek())) {
        ++at_;
      } else if (AtContinuation()) {
        SkipContinuation();
      } else if (AtComment()) {
        SkipComment();
      } else {
        TakeToken();
      }
    }
    line_.size = std::min(at_ + 1, text_.size());
    return std::move(line_);
  }

 private:
  char Peek(size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\n';
  }
  bool AtLineEnd() const { return Peek() == '\n'; }
  bool AtContinuation() const { return Peek() == '\\' && Peek(1) == '\n'; }
  bool AtComment() const { return Peek() == '#' && dialect_.comments; }
  void Skip(size_t count) { at_ = std::min(at_ + count, text_.size()); }

  void SkipContinuation() {
    Skip(2);
    line_.continued = at_ == text_.size();
  }

  // A backslash at its end continues the command, if one has begun.
  void SkipComment() {
    at_ = std::min(text_.find('\n', at_), text_.size());
    if (text_[at_ - 1] == '\\' && !line_.tokens.empty()) --at_;
  }

  void TakeToken() {
    const size_t start = at_;
    const bool is_operator = kOperatorChars.Has(Peek());
    if (is_operator) {
      Skip(Peek(1) == Peek() && Contains("&|<>", Peek()) ? 2 : 1);
    } else {
      SkipWord();
    }
    line_.tokens.push_back({std::string(text_.substr(start, at_ - start)), start, is_operator});
  }

  void SkipWord() {
    while (!kSeparators.Has(Peek()) && !kOperatorChars.Has(Peek()) && !AtContinuation() &&
           !AtComment()) {
      const char c = Peek();
      if (c == '\\' || c == kProtect) {
        Skip(2);
      } else if (c == '\'' || c == '"' || c == '`') {
        SkipQuoted(dialect_.backslash_quote);
      } else if (c == '$' && Peek(1) == '\'') {
        ++at_;
        SkipQuoted(true);
      } else if (c == '$') {
        SkipReference();
      } else {
        ++at_;
      }
    }
  }

  void SkipQuoted(bool backslash_escapes) {
    const size_t start = at_;
    const char quote = text_[at_++];
    while (Peek() != quote) {
      if (AtLineEnd()) {
        line_.open_quote = start;
        return;
      }
      if (AtContinuation()) {
        SkipContinuation();
      } else {
        Skip(Peek() == kProtect || (Peek() == '\\' && backslash_escapes) ? 2 : 1);
      }
    }
    ++at_;
  }

  // `$#`, `$<` and the text of `:s` hold characters that would otherwise end the word.
  void SkipReference() {
    std::string_view rest = text_.substr(at_ + 1);
    ConsumePrefix(rest, "{");
    if (!rest.empty() && Contains("#?%", rest[0])) rest.remove_prefix(1);
    const bool is_sign = !rest.empty() && Contains("<*$", rest[0]);
    const size_t name_size = is_sign ? 1 : NameSize(rest);
    rest.remove_prefix(name_size);
    if (name_size > 0) {
      SkipSubscript(rest);
      while (TakeModifier(rest, ModifierOwner::kVariable)) continue;
    }
    at_ = text_.size() - rest.size();
  }

  std::string_view text_;
  const Dialect& dialect_;
  size_t at_ = 0;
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

std::string WithoutProtection(std::string_view text) {
  std::string plain(text);
  std::erase(plain, kProtect);
  return plain;
}

}  // namespace pwb::csh
