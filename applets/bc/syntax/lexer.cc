#include "applets/bc/syntax/lexer.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/lang/source.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::bc {
namespace {

using TokenKind = Token::Kind;

constexpr std::string_view kPosixKeywords[] = {"auto",  "break",  "define", "for",  "ibase",
                                               "if",    "length", "obase",  "quit", "return",
                                               "scale", "sqrt",   "while"};
constexpr std::string_view kGnuKeywords[] = {"continue", "else",  "halt", "last",
                                             "limits",   "print", "read", "warranty"};

struct Symbol {
  std::string_view text;
  TokenKind kind;
  Operator op;
};

// The first that matches is taken.
constexpr Symbol kSymbols[] = {
    {"++", TokenKind::kStep, Operator::kAdd},
    {"--", TokenKind::kStep, Operator::kSubtract},
    {"+=", TokenKind::kAssign, Operator::kAdd},
    {"-=", TokenKind::kAssign, Operator::kSubtract},
    {"*=", TokenKind::kAssign, Operator::kMultiply},
    {"/=", TokenKind::kAssign, Operator::kDivide},
    {"%=", TokenKind::kAssign, Operator::kRemainder},
    {"^=", TokenKind::kAssign, Operator::kPower},
    {"@=", TokenKind::kAssign, Operator::kPlaces},
    {"<<=", TokenKind::kAssign, Operator::kShiftLeft},
    {">>=", TokenKind::kAssign, Operator::kShiftRight},
    {"+", TokenKind::kBinary, Operator::kAdd},
    {"-", TokenKind::kBinary, Operator::kSubtract},
    {"*", TokenKind::kBinary, Operator::kMultiply},
    {"/", TokenKind::kBinary, Operator::kDivide},
    {"%", TokenKind::kBinary, Operator::kRemainder},
    {"^", TokenKind::kBinary, Operator::kPower},
    {"@", TokenKind::kBinary, Operator::kPlaces},
    {"<<", TokenKind::kBinary, Operator::kShiftLeft},
    {">>", TokenKind::kBinary, Operator::kShiftRight},
    {"<=", TokenKind::kBinary, Operator::kLessEqual},
    {">=", TokenKind::kBinary, Operator::kGreaterEqual},
    {"==", TokenKind::kBinary, Operator::kEqual},
    {"!=", TokenKind::kBinary, Operator::kNotEqual},
    {"<", TokenKind::kBinary, Operator::kLess},
    {">", TokenKind::kBinary, Operator::kGreater},
    {"&&", TokenKind::kBinary, Operator::kAnd},
    {"||", TokenKind::kBinary, Operator::kOr},
    {"=", TokenKind::kAssign, Operator::kNone},
};

constexpr std::string_view kPunctuation = "(){}[],;!$";
// A backslash before the newline joins the next line, even within a number.
constexpr std::string_view kJoiningEnd = "\\\n";

const Symbol* FindSymbol(std::string_view text) {
  PWB_CHECK(!text.empty());
  for (const Symbol& symbol : kSymbols) {
    if (symbol.text[0] == text[0] && text.starts_with(symbol.text)) return &symbol;
  }
  return nullptr;
}

// The operator of `=+` and its kin, given what follows the `=`. Where today's bc has a meaning
// for the text, as for `x=-1`, `x=++y` or a comment, that meaning wins.
Operator OldAssignmentOperator(std::string_view text, bool minus_subtracts) {
  const Symbol* symbol = FindSymbol(text);
  if (symbol == nullptr || symbol->kind != TokenKind::kBinary || !IsPosixArithmetic(symbol->op))
    return Operator::kNone;
  const bool means_something_today =
      text.starts_with("/*") || (symbol->op == Operator::kSubtract && !minus_subtracts);
  return means_something_today ? Operator::kNone : symbol->op;
}

bool IsNumberDigit(char c) { return IsDigit(c) || IsUpper(c); }
bool IsNameLetter(char c) { return IsLower(c) || IsDigit(c) || c == '_'; }

void Empty(std::string& text) {
  constexpr size_t kMostKeptBytes = size_t{64} << 10;  // The room of a longer one is given back.
  text.clear();
  if (text.capacity() > kMostKeptBytes) text.shrink_to_fit();
}

std::string Describe(const Token& token) {
  switch (token.kind) {
    case TokenKind::kEnd: return "end of input";
    case TokenKind::kNewline: return "end of line";
    case TokenKind::kNumber: return "number";
    case TokenKind::kString: return "string";
    case TokenKind::kName:
    case TokenKind::kKeyword:
    case TokenKind::kPunctuation:
    case TokenKind::kBinary:
    case TokenKind::kAssign:
    case TokenKind::kStep: break;
  }
  return Concat('\'', token.text, '\'');
}

}  // namespace

bool IsKeyword(std::string_view word) {
  return word.size() > 1 && (std::ranges::count(kPosixKeywords, word) > 0 ||
                             std::ranges::count(kGnuKeywords, word) > 0);
}

const Token& Lexer::Peek() {
  if (!next_) next_ = Scan();
  return *next_;
}

Token Lexer::Take() {
  after_obase_ = settings_.traditional && At("obase");
  if (At('{')) ++open_braces_;
  if (At('}') && open_braces_ > 0) --open_braces_;
  const Token token = *next_;  // At has scanned it.
  next_.reset();
  return token;
}

bool Lexer::At(std::string_view text) {
  const Token& token = Peek();
  return token.kind >= TokenKind::kKeyword && token.text == text;
}

bool Lexer::At(char punctuation) {
  const Token& token = Peek();
  return token.kind == TokenKind::kPunctuation && token.text[0] == punctuation;
}

bool Lexer::Accept(std::string_view text) {
  if (!At(text)) return false;
  Take();
  return true;
}

void Lexer::Expect(std::string_view text) {
  if (!Accept(text)) throw Unexpected(Concat('\'', text, '\''));
}

bool Lexer::IsFollowedBy(char c) {
  Peek();
  Cursor ahead = cursor_;
  ahead.SkipWhile(IsBlank);
  return ahead.At(c);
}

// What follows is not scanned, since `quit` or a fault there must not undo the statement in hand.
// The line ends that were passed in vain count as one.
bool Lexer::SkipToElse() {
  if (Peek().kind != TokenKind::kNewline && !At(';')) return At("else");
  while (SkipBlanks() && cursor_.Accept('\n'))
    next_ = {.kind = TokenKind::kNewline, .where = CurrentLine()};
  if (Cursor(cursor_).TakeWhile(IsNameLetter) != "else") return false;
  next_.reset();
  return true;
}

// Only the line in hand can be shown.
Position Lexer::PositionAt(LineLocation where, int column) const {
  Position position = where.position();
  if (where == CurrentLine() && !line_.empty()) {
    position.column = column;
    position.source_line = line_.substr(0, line_.size() - 1);
  }
  return position;
}

Error Lexer::ErrorHere(std::string message) {
  const Token& token = Peek();
  return {ErrorKind::kSyntax, PositionAt(token.where, token.column), std::move(message)};
}

Error Lexer::Unexpected(std::string_view wanted) {
  return ErrorHere(Concat("syntax error: expected ", wanted, ", found ", Describe(Peek())));
}

void Lexer::NoteExtension(std::string_view what) {
  if (settings_.extensions != Extensions::kAllow) NoteExtension(ErrorHere("").position(), what);
}

void Lexer::NoteExtension(const Position& position, std::string_view what) {
  const std::string message = Concat("POSIX does not allow ", what);
  if (settings_.extensions == Extensions::kRefuse)
    throw Error(ErrorKind::kSyntax, position, message);
  diagnostics_.Warn(position, message);
}

void Lexer::SkipStatement() {
  for (;;) {
    try {
      const TokenKind kind = Take().kind;
      if (kind == TokenKind::kEnd || (kind == TokenKind::kNewline && open_braces_ == 0)) break;
    } catch (const Error& error) {
      if (error.kind() == ErrorKind::kInterrupted) break;
      if (error.kind() == ErrorKind::kSystem) throw;
    }
  }
  Reset();
}

void Lexer::Reset() {
  cursor_.Skip(cursor_.rest().size());
  next_.reset();
  open_braces_ = 0;
}

bool Lexer::NextLine() {
  Empty(line_);
  cursor_ = Cursor();  // Reading may throw.
  const bool has_line = input_.AppendLine(line_);
  cursor_ = Cursor(line_);
  return has_line;
}

// Skips comments and joined lines too. False at the end of the input.
bool Lexer::SkipBlanks() {
  for (;;) {
    if (cursor_.AtEnd() || cursor_.At(kJoiningEnd)) {
      if (!NextLine()) return false;
    } else if (cursor_.At("/*")) {
      SkipBlockComment();
    } else if (cursor_.At('#')) {
      const int column = CurrentColumn();
      cursor_.TakeUntil('\n');
      if (settings_.extensions != Extensions::kAllow)
        NoteExtension(PositionAt(CurrentLine(), column), "# comments");
    } else if (IsSpace(cursor_.Peek()) && !cursor_.At('\n')) {
      cursor_.Skip();
    } else {
      return true;
    }
  }
}

// A position copies its line, so here and for a string one is made only if the line will be left.
void Lexer::SkipBlockComment() {
  constexpr std::string_view kClose = "*/";
  size_t end = cursor_.rest().find(kClose, std::size("/*") - 1);
  const Position start = end == std::string::npos ? Here() : Position();
  for (; end == std::string::npos; end = cursor_.rest().find(kClose)) {
    if (!NextLine()) throw Error(ErrorKind::kSyntax, start, "this comment is never closed");
  }
  cursor_.Skip(end + kClose.size());
}

Token Lexer::Scan() {
  if (!SkipBlanks()) return {.kind = TokenKind::kEnd, .where = CurrentLine()};
  const LineLocation where = CurrentLine();
  const int column = CurrentColumn();
  Token token = ScanToken();
  token.where = where;
  token.column = column;
  return token;
}

Token Lexer::ScanToken() {
  Empty(text_);
  const char first = cursor_.Peek();
  if (IsNumberDigit(first) || first == '.') return ScanNumber();
  if (IsLower(first)) return ScanWord();
  if (first == '"') return ScanString();
  if (cursor_.Accept('\n')) return {TokenKind::kNewline};
  return ScanSymbol();
}

// A line that is joined to a number may be indented.
void Lexer::TakeDigits() {
  text_ += cursor_.TakeWhile(IsNumberDigit);
  while (cursor_.At(kJoiningEnd) && NextLine()) {
    cursor_.SkipWhile(IsBlank);
    text_ += cursor_.TakeWhile(IsNumberDigit);
  }
}

Token Lexer::ScanNumber() {
  TakeDigits();
  if (cursor_.Accept('.')) {
    text_ += '.';
    TakeDigits();
    if (text_ == ".") return {TokenKind::kKeyword, "last"};
  }
  const size_t marker_size = cursor_.At("e-") || cursor_.At("e+") ? 2 : 1;
  if (cursor_.At('e') && IsNumberDigit(cursor_.Peek(marker_size))) {
    text_ += cursor_.Take(marker_size);
    TakeDigits();
  }
  return {TokenKind::kNumber, text_};
}

Token Lexer::ScanString() {
  const bool spans_lines = !Contains(cursor_.rest().substr(1), '"');
  const Position start = spans_lines ? Here() : Position();
  cursor_.Skip();
  text_ += cursor_.TakeUntil('"');
  while (!cursor_.Accept('"')) {
    if (!NextLine()) throw Error(ErrorKind::kSyntax, start, "this string is never closed");
    text_ += cursor_.TakeUntil('"');
  }
  return {TokenKind::kString, text_};
}

Token Lexer::ScanWord() {
  const std::string_view word = cursor_.TakeWhile(IsNameLetter);
  if (word == "quit") throw Quit();
  text_ += word;
  return {IsKeyword(word) ? TokenKind::kKeyword : TokenKind::kName, text_};
}

Token Lexer::ScanSymbol() {
  if (const Symbol* symbol = FindSymbol(cursor_.rest()))
    return ScanOperator({symbol->kind, symbol->text, symbol->op});
  if (cursor_.AtAnyOf(kPunctuation))
    return {TokenKind::kPunctuation, kPunctuation.substr(kPunctuation.find(cursor_.TakeByte()), 1)};
  const Position position = Here();
  const std::string description = DescribeChar(cursor_.rest());
  cursor_.Skip(DecodeChar(cursor_.rest()).size);
  throw Error(ErrorKind::kSyntax, position, Concat("syntax error: unexpected ", description));
}

// `token` is at the cursor. If it is `=`, it may be only the start of an old `=+` or its kin.
Token Lexer::ScanOperator(Token token) {
  cursor_.Skip(token.text.size());
  if (token.text != "=") return token;
  // `obase=-2` asks for a negative base, which only --traditional has.
  token.op = OldAssignmentOperator(cursor_.rest(), settings_.traditional && !after_obase_);
  if (token.op == Operator::kNone) return token;
  Append(text_, '=', cursor_.TakeByte());
  token.text = text_;
  return token;
}

}  // namespace pwb::bc
