#include "applets/bc/lexer.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/lang/source.h"
#include "core/os/interrupt.h"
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
    {"+", TokenKind::kBinary, Operator::kAdd},
    {"-", TokenKind::kBinary, Operator::kSubtract},
    {"*", TokenKind::kBinary, Operator::kMultiply},
    {"/", TokenKind::kBinary, Operator::kDivide},
    {"%", TokenKind::kBinary, Operator::kRemainder},
    {"^", TokenKind::kBinary, Operator::kPower},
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

const Symbol* FindSymbol(std::string_view text) {
  for (const Symbol& symbol : kSymbols) {
    if (symbol.text[0] == text[0] && text.starts_with(symbol.text)) return &symbol;
  }
  return nullptr;
}

// The operator of `=+` and its kin, given what follows the `=`. Where today's bc has a meaning
// for the text, as for `x=-1`, `x=++y` or a comment, that meaning wins.
Operator OldAssignmentOperator(std::string_view text, bool minus_subtracts) {
  const Symbol* symbol = FindSymbol(text);
  if (symbol == nullptr || symbol->kind != TokenKind::kBinary || text.starts_with("/*") ||
      symbol->op > Operator::kPower || (symbol->op == Operator::kSubtract && !minus_subtracts))
    return Operator::kNone;
  return symbol->op;
}

bool IsNumberDigit(char c) { return IsDigit(c) || IsUpper(c); }

std::string Describe(const Token& token) {
  switch (token.kind) {
    case TokenKind::kEnd: return "end of input";
    case TokenKind::kNewline: return "end of line";
    case TokenKind::kNumber: return "number";
    case TokenKind::kString: return "string";
    default: return Concat('\'', token.text, '\'');
  }
}

}  // namespace

const Token& Lexer::Peek() {
  if (!next_) next_ = Scan();
  return *next_;
}

Token Lexer::Take() {
  after_obase_ = settings_.traditional && At("obase");
  if (At("{")) ++open_braces_;
  if (At("}") && open_braces_ > 0) --open_braces_;
  return *std::exchange(next_, std::nullopt);
}

bool Lexer::At(std::string_view text) {
  const Token& token = Peek();
  return token.kind >= TokenKind::kKeyword && token.text == text;
}

bool Lexer::Accept(std::string_view text) {
  if (!At(text)) return false;
  Take();
  return true;
}

void Lexer::Expect(std::string_view text) {
  if (!Accept(text)) throw Unexpected(Concat('\'', text, '\''));
}

Position Lexer::PositionAt(int line, int column) const {
  if (line != input_.line_number() || line_.empty()) return {input_.name(), line};
  return {input_.name(), line, column, line_.substr(0, line_.size() - 1)};
}

Position Lexer::Here() const {
  return PositionAt(input_.line_number(), static_cast<int>(offset_) + 1);
}

Error Lexer::ErrorHere(std::string message) {
  const Token& token = Peek();
  return {PositionAt(token.line, token.column), std::move(message)};
}

Error Lexer::Unexpected(std::string_view wanted) {
  return ErrorHere(Concat("syntax error: expected ", wanted, ", found ", Describe(Peek())));
}

void Lexer::NoteExtension(std::string_view what) {
  if (settings_.extensions != Extensions::kAllow) NoteExtension(ErrorHere("").position(), what);
}

void Lexer::NoteExtension(const Position& position, std::string_view what) {
  const std::string message = Concat("POSIX does not allow ", what);
  if (settings_.extensions == Extensions::kRefuse) throw Error(position, message);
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
  offset_ = line_.size();
  next_.reset();
  open_braces_ = 0;
}

bool Lexer::NextLine() {
  line_.clear();
  offset_ = 0;
  return input_.AppendLine(line_);
}

// Skips comments and joined lines too. False at the end of the input.
bool Lexer::SkipBlanks() {
  for (;;) {
    if (offset_ == line_.size() || rest() == "\\\n") {
      if (!NextLine()) return false;
    } else if (rest().starts_with("/*")) {
      SkipBlockComment();
    } else if (line_[offset_] == '#') {
      const size_t start = std::exchange(offset_, line_.size() - 1);
      if (settings_.extensions != Extensions::kAllow)
        NoteExtension(PositionAt(input_.line_number(), static_cast<int>(start) + 1), "# comments");
    } else if (IsSpace(line_[offset_]) && line_[offset_] != '\n') {
      ++offset_;
    } else {
      return true;
    }
  }
}

void Lexer::SkipBlockComment() {
  size_t end = line_.find("*/", offset_ + 2);
  const Position start = end == std::string::npos ? Here() : Position();
  for (; end == std::string::npos; end = line_.find("*/")) {
    if (!NextLine()) throw Error(start, "this comment is never closed");
  }
  offset_ = end + 2;
}

Token Lexer::Scan() {
  if (!SkipBlanks()) return {.kind = TokenKind::kEnd, .line = input_.line_number()};
  const int line = input_.line_number();
  const int column = static_cast<int>(offset_) + 1;
  Token token = ScanToken();
  token.line = line;
  token.column = column;
  return token;
}

Token Lexer::ScanToken() {
  const char first = line_[offset_];
  if (IsNumberDigit(first) || first == '.') return ScanNumber();
  if (IsLower(first)) return ScanWord();
  if (first == '"') return ScanString();
  if (first != '\n') return ScanSymbol();
  ++offset_;
  return {TokenKind::kNewline};
}

std::string Lexer::TakeDigits() {
  std::string digits;
  do {
    const size_t count = std::ranges::find_if_not(rest(), IsNumberDigit) - rest().begin();
    digits += rest().substr(0, count);
    offset_ += count;
  } while (rest() == "\\\n" && NextLine());
  return digits;
}

Token Lexer::ScanNumber() {
  std::string text = TakeDigits();
  if (rest().starts_with('.')) {
    ++offset_;
    text += '.' + TakeDigits();
  }
  if (text == ".") return {TokenKind::kKeyword, "last"};
  const size_t marker = rest().starts_with("e-") || rest().starts_with("e+") ? 2 : 1;
  if (rest().starts_with('e') && IsDigit(rest()[marker])) {
    text += rest().substr(0, marker);
    offset_ += marker;
    text += TakeDigits();
  }
  return {TokenKind::kNumber, std::move(text)};
}

Token Lexer::ScanString() {
  size_t end = line_.find('"', offset_ + 1);
  const Position start = end == std::string::npos ? Here() : Position();
  std::string text;
  for (++offset_; end == std::string::npos; end = line_.find('"')) {
    text += rest();
    if (!NextLine()) throw Error(start, "this string is never closed");
  }
  text += rest().substr(0, end - offset_);
  offset_ = end + 1;
  return {TokenKind::kString, std::move(text)};
}

Token Lexer::ScanWord() {
  const auto in_word = [](char c) { return IsLower(c) || IsDigit(c) || c == '_'; };
  const std::string word(rest().begin(), std::ranges::find_if_not(rest(), in_word));
  offset_ += word.size();
  if (word == "quit") throw Quit();
  const bool is_keyword = word.size() > 1 && (std::ranges::count(kPosixKeywords, word) > 0 ||
                                              std::ranges::count(kGnuKeywords, word) > 0);
  return {is_keyword ? TokenKind::kKeyword : TokenKind::kName, word};
}

Token Lexer::ScanSymbol() {
  if (const Symbol* symbol = FindSymbol(rest())) {
    Token token{symbol->kind, std::string(symbol->text), symbol->op};
    offset_ += token.text.size();
    // `obase=-2` asks for a negative base, which only --traditional has.
    if (token.text == "=")
      token.op = OldAssignmentOperator(rest(), settings_.traditional && !after_obase_);
    if (token.text == "=" && token.op != Operator::kNone) token.text += line_[offset_++];
    return token;
  }
  if (Contains("(){}[],;!", line_[offset_])) return {TokenKind::kPunctuation, {line_[offset_++]}};
  const Position position = Here();
  const std::string description = DescribeChar(rest());
  offset_ += DecodeChar(rest()).size;
  throw Error(position, Concat("syntax error: unexpected ", description));
}

}  // namespace pwb::bc
