#include "applets/awk/syntax/lexer.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

constexpr std::string_view kKeywords[] = {"BEGIN",   "END",   "break",  "continue", "else",
                                          "exit",    "for",   "if",     "in",       "next",
                                          "getline", "print", "printf", "while"};
constexpr std::string_view kLaterKeywords[] = {"delete", "do", "function", "nextfile", "return"};
constexpr std::string_view kPairedSymbols[] = {"+=", "-=", "*=", "/=", "%=", "^=", "==", "!=", "<=",
                                               ">=", "!~", "++", "--", "&&", "||", ">>", "|&"};
constexpr std::string_view kSingleSymbols = "{}()[];,+-*/%^!<>|?:~$=@";

// Bytes over 127 are letters, but for the characters that are pasted in place of ASCII ones.
size_t WordSize(std::string_view text) {
  size_t size = 0;
  while (size < text.size() &&
         (IsAscii(text[size]) ? IsWordChar(text[size]) : !DescribeLookalike(text.substr(size))))
    ++size;
  return size;
}

// A word, or two joined by `::`.
size_t NameSize(std::string_view text) {
  const size_t first = WordSize(text);
  const size_t second = text.substr(first).starts_with("::") ? WordSize(text.substr(first + 2)) : 0;
  return first > 0 && second > 0 ? first + 2 + second : first;
}

size_t SkipDigitsOfBase(std::string_view text, size_t at, int base) {
  while (at < text.size() && DigitValue(text[at]) < base) ++at;
  return at;
}

// 0 if `text` does not start with a number.
size_t NumberSize(std::string_view text) {
  if (text.starts_with("0x") || text.starts_with("0X")) {
    if (const size_t end = SkipDigitsOfBase(text, 2, 16); end > 2) return end;
  }
  size_t end = SkipDigitsOfBase(text, 0, 10);
  if (text.substr(end).starts_with('.')) end = SkipDigitsOfBase(text, end + 1, 10);
  if (end == 0 || text.substr(0, end) == ".") return 0;
  if (end + 1 >= text.size() || ToLower(text[end]) != 'e') return end;
  const size_t exponent = Contains("+-", text[end + 1]) ? end + 2 : end + 1;
  const size_t exponent_end = SkipDigitsOfBase(text, exponent, 10);
  return exponent_end > exponent ? exponent_end : end;
}

// The size of the bracket expression that starts `text`, or 1 if it is not closed on its line.
size_t BracketSize(std::string_view text) {
  size_t at = text.starts_with("[^") ? 2 : 1;
  if (text.substr(at).starts_with(']')) ++at;
  for (bool in_class = false; at < text.size() && text[at] != '\n'; ++at) {
    if (text[at] == '\\') {
      ++at;
    } else if (text.substr(at).starts_with("[:")) {
      in_class = true;
    } else if (text[at] == ']' && !(std::exchange(in_class, false) && text[at - 1] == ':')) {
      return at + 1;
    }
  }
  return 1;
}

}  // namespace

Lexer::Lexer(std::span<const Source* const> sources, bool traditional)
    : later_sources_(sources), traditional_(traditional) {
  Advance();
}

// Carriage returns end the lines of a text that has no other line ends, as old Macintoshes saved
// it.
void Lexer::StartNextSource() {
  source_ = later_sources_[0];
  later_sources_ = later_sources_.subspan(1);
  rest_ = source_->text();
}

void Lexer::Advance() {
  for (SkipBlanksAndComment(); rest_.empty() && !later_sources_.empty(); SkipBlanksAndComment())
    StartNextSource();
  if (rest_.empty()) {
    token_ = Cut(TokenKind::kEnd, 0);
    if (source_->text().ends_with('\n')) --token_.offset;  // Errors here are on the last line.
  } else if (rest_[0] == '\n') {
    token_ = Cut(TokenKind::kNewline, 1);
  } else if (rest_[0] == '"') {
    token_ = ScanString();
  } else if (const size_t size = NumberSize(rest_); size > 0) {
    token_ = Cut(TokenKind::kNumber, size);
  } else {
    token_ = NameSize(rest_) > 0 ? ScanWord() : ScanSymbol();
  }
}

Token Lexer::Peek() const {
  Lexer ahead = *this;
  ahead.Advance();
  return ahead.token_;
}

void Lexer::SkipBlanksAndComment() {
  while (!rest_.empty()) {
    const size_t after = rest_[0] == '\\' ? rest_.find_first_not_of(" \t", 1) : 0;
    if (after != 0 && after < rest_.size() && rest_[after] == '\n') {
      rest_.remove_prefix(after + 1);
    } else if (IsSpace(rest_[0]) && rest_[0] != '\n') {
      rest_.remove_prefix(1);
    } else {
      break;
    }
  }
  if (!rest_.starts_with('#')) return;
  while (!rest_.empty() && rest_[0] != '\n') rest_.remove_prefix(1);
}

Token Lexer::Cut(TokenKind kind, size_t size) {
  const Token token{kind, rest_.substr(0, size), offset()};
  rest_.remove_prefix(size);
  return token;
}

Token Lexer::ScanWord() {
  Token token = Cut(TokenKind::kName, NameSize(rest_));
  if (std::ranges::count(kKeywords, token.spelling) > 0 ||
      (!traditional_ && std::ranges::count(kLaterKeywords, token.spelling) > 0))
    token.kind = TokenKind::kKeyword;
  return token;
}

Token Lexer::ScanString() {
  for (size_t at = 1; at < rest_.size() && rest_[at] != '\n'; ++at) {
    if (rest_[at] == '"') return Cut(TokenKind::kString, at + 1);
    if (rest_[at] == '\\') ++at;
  }
  throw source_->ErrorAt(offset(), "syntax error: unterminated string");
}

Token Lexer::ScanSymbol() {
  if (rest_.starts_with("**")) {
    const bool assigns = rest_.starts_with("**=");
    Token token = Cut(TokenKind::kSymbol, assigns ? 3 : 2);
    token.spelling = assigns ? "^=" : "^";
    return token;
  }
  if (std::ranges::count(kPairedSymbols, rest_.substr(0, 2)) > 0) return Cut(TokenKind::kSymbol, 2);
  if (Contains(kSingleSymbols, rest_[0])) return Cut(TokenKind::kSymbol, 1);
  throw source_->ErrorAt(offset(), Concat("syntax error: unexpected ", DescribeChar(rest_)));
}

std::string Lexer::TakeRegex() {
  rest_ = std::string_view(source_->text()).substr(token_.offset + 1);
  std::string pattern;
  while (!ConsumePrefix(rest_, "/")) {
    if (rest_.empty() || rest_[0] == '\n')
      throw source_->ErrorAt(token_.offset, "syntax error: unterminated regular expression");
    if (ConsumePrefix(rest_, "\\\n")) continue;
    size_t size = rest_[0] == '\\' ? 2 : 1;
    if (rest_[0] == '[') size = BracketSize(rest_);
    pattern += Cut(TokenKind::kString, std::min(size, rest_.size())).spelling;
  }
  Advance();
  return pattern;
}

// Only the parser knows for sure whether a slash divides. Here it does after what ends an operand.
bool StopsInsideLiteral(std::string_view line) {
  char closer = '\0';
  char previous = '\n';  // The last character outside a literal, blanks aside.
  for (size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    if (closer != '\0') {
      if (c == '\\') ++at;
      if (c == closer) closer = '\0';
      continue;
    }
    if (c == '#') return false;
    const bool follows_operand = IsWordChar(previous) || Contains(")]\"+-.", previous);
    if (c == '"' || (c == '/' && !follows_operand)) closer = c;
    if (!IsBlank(c)) previous = c;
  }
  return closer != '\0';
}

std::string Unescape(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    if (ConsumePrefix(text, "\\\n")) continue;
    const bool escaped = text.size() > 1 && ConsumePrefix(text, "\\");
    if (const std::optional<char> c = escaped ? TakeCEscape(text) : std::nullopt) {
      result += *c;
    } else {
      result += text[0];
      text.remove_prefix(1);
    }
  }
  return result;
}

std::string QualifyName(std::string_view name, std::string_view space) {
  const bool is_global = space == kDefaultNamespace || std::ranges::all_of(name, IsUpper);
  if (!is_global && !Contains(name, ':')) return Concat(space, "::", name);
  ConsumePrefix(name, Concat(kDefaultNamespace, "::"));
  return std::string(name);
}

bool IsVariableName(std::string_view text) {
  return !text.empty() && !IsDigit(text[0]) && NameSize(text) == text.size();
}

}  // namespace pwb::awk
