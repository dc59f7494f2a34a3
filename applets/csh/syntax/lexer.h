// Cuts a command line into words and operators. Words keep their quotes, since history and aliases
// work on them as they were typed.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/base/dialect.h"

namespace pwb::csh {

struct Token {
  std::string text;
  size_t offset = 0;  // In the command line.
  bool is_operator = false;

  bool Is(std::string_view spelling) const { return is_operator && text == spelling; }
  bool IsRedirection() const { return is_operator && (text[0] == '<' || text[0] == '>'); }
};

struct LexedLine {
  std::vector<Token> tokens;
  size_t size = 0;                   // Of the text taken, with its newline.
  bool continued = false;            // The text ran out after a backslash and a newline.
  std::optional<size_t> open_quote;  // Where a quote starts that the line does not close.
};

// Takes the first command line of `text`. It never fails, so that skipped text can be anything.
LexedLine Lex(std::string_view text, const Dialect& dialect);

// Throws if the line has an open quote. `text` is what was given to Lex.
void CheckQuotes(const LexedLine& line, std::string_view text);

// The tokens with blanks between them, as history keeps a line and `verbose` shows it.
std::string JoinTokens(std::span<const Token> tokens);

// With backslashes, so that it is read back as one word with that text. A leading `~` still acts.
std::string EscapeWord(std::string_view text);

std::string WithoutProtection(std::string_view text);

}  // namespace pwb::csh
