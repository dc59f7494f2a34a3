// Cuts lines into tokens. It reads a line only when a token of it is asked for, so that each
// statement runs before the user, or a program on a pipe, need send the next.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/bc/base/settings.h"
#include "applets/bc/syntax/tree.h"
#include "core/editor/line_input.h"
#include "core/lang/cursor.h"
#include "core/lang/diagnostics.h"

namespace pwb::bc {

struct Token {
  enum class Kind : uint8_t {
    kEnd,
    kNewline,
    kNumber,
    kString,
    kName,
    kKeyword,
    kPunctuation,
    kBinary,
    kAssign,
    kStep,  // ++ or --.
  };

  Kind kind;
  std::string_view text{};        // It lasts until the lexer is asked about the token after.
  Operator op = Operator::kNone;  // For the last three kinds.
  LineLocation where{};
  int column = 0;  // From 1; 0 at the end of the input.
};

// Thrown when `quit` is read, wherever it stands.
struct Quit : Jump {};

bool IsKeyword(std::string_view word);

class Lexer {
 public:
  Lexer(LineInput& input, const Settings& settings, Diagnostics& diagnostics)
      : input_(input), settings_(settings), diagnostics_(diagnostics) {}

  const Token& Peek();
  Token Take();

  // These are about the next token, and are for keywords and punctuation.
  bool At(std::string_view text);
  bool At(char punctuation);
  bool Accept(std::string_view text);
  void Expect(std::string_view text);

  // Whether the next token but one is `c`, on the same line.
  bool IsFollowedBy(char c);
  // Whether an `else` comes after any `;` and line ends. If so, they are passed over. This reads
  // ahead, so the caller must know that nobody waits for the present line to be answered.
  bool SkipToElse();
  bool is_in_braces() const { return open_braces_ > 0; }

  // These three point at the next token.
  Error ErrorHere(std::string message);
  Error Unexpected(std::string_view wanted);
  void NoteExtension(std::string_view what);

  // After an error: drops the rest of the line, and of any block that is open.
  void SkipStatement();
  // After an interrupt: forgets what has been read.
  void Reset();

 private:
  bool NextLine();
  bool SkipBlanks();
  void SkipBlockComment();
  Token Scan();
  Token ScanToken();
  Token ScanNumber();
  Token ScanString();
  Token ScanWord();
  Token ScanSymbol();
  Token ScanOperator(Token token);
  void TakeDigits();
  LineLocation CurrentLine() const { return {input_.name().c_str(), input_.line_number()}; }
  int CurrentColumn() const { return static_cast<int>(cursor_.offset()) + 1; }
  Position PositionAt(LineLocation where, int column) const;
  Position Here() const { return PositionAt(CurrentLine(), CurrentColumn()); }
  void NoteExtension(const Position& position, std::string_view what);

  LineInput& input_;
  const Settings& settings_;
  Diagnostics& diagnostics_;
  std::string line_;  // With its newline; empty before the first and after the last.
  Cursor cursor_;     // In `line_`.
  std::optional<Token> next_;
  std::string text_;          // Of the last number, string or word, which may outlast its line.
  bool after_obase_ = false;  // Under --traditional, the last token taken was `obase`.
  int open_braces_ = 0;       // Among the tokens taken.
};

}  // namespace pwb::bc
