#include "applets/awk/syntax/lexer.h"

#include <algorithm>

#include "core/base/check.h"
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
    } else if (text[at] == ']') {
      const bool ends_class = in_class && text[at - 1] == ':';
      if (!ends_class) return at + 1;
      in_class = false;
    }
  }
  return 1;
}

}  // namespace

Lexer::Lexer(std::span<const Source* const> sources, const Settings& settings)
    : later_sources_(sources), settings_(&settings) {
  PWB_CHECK(!sources.empty());
  Advance();
}

void Lexer::StartNextSource() {
  source_ = later_sources_[0];
  later_sources_ = later_sources_.subspan(1);
  cursor_ = Cursor(source_->text());
}

void Lexer::Advance() {
  for (SkipBlanksAndComment(); cursor_.AtEnd() && !later_sources_.empty(); SkipBlanksAndComment())
    StartNextSource();
  if (cursor_.AtEnd()) {
    token_ = Cut(TokenKind::kEnd, 0);
    if (source_->text().ends_with('\n')) --token_.offset;  // Errors here are on the last line.
  } else if (cursor_.At('\n')) {
    token_ = Cut(TokenKind::kNewline, 1);
  } else if (cursor_.At('"')) {
    token_ = ScanString();
  } else if (const size_t size = NumberSize(cursor_.rest()); size > 0) {
    token_ = Cut(TokenKind::kNumber, size);
  } else {
    token_ = NameSize(cursor_.rest()) > 0 ? ScanWord() : ScanSymbol();
  }
}

Token Lexer::Peek() const {
  Lexer ahead = *this;
  ahead.Advance();
  return ahead.token_;
}

// A backslash joins two lines even if blanks follow it.
void Lexer::SkipBlanksAndComment() {
  for (;;) {
    cursor_.SkipWhile([](char c) { return IsSpace(c) && c != '\n'; });
    Cursor joined = cursor_;
    if (!joined.Accept('\\')) break;
    joined.SkipWhile(IsBlank);
    if (!joined.Accept('\n')) break;
    cursor_ = joined;
  }
  if (cursor_.At('#')) cursor_.TakeUntil('\n');
}

Token Lexer::Cut(TokenKind kind, size_t size) {
  const size_t offset = cursor_.offset();
  return {kind, cursor_.Take(size), offset};
}

Token Lexer::ScanWord() {
  Token token = Cut(TokenKind::kName, NameSize(cursor_.rest()));
  if (std::ranges::count(kKeywords, token.spelling) > 0 ||
      (!settings_->traditional && std::ranges::count(kLaterKeywords, token.spelling) > 0))
    token.kind = TokenKind::kKeyword;
  return token;
}

Token Lexer::ScanString() {
  const std::string_view rest = cursor_.rest();
  for (size_t at = 1; at < rest.size() && rest[at] != '\n'; ++at) {
    if (rest[at] == '"') return Cut(TokenKind::kString, at + 1);
    if (rest[at] == '\\') ++at;
  }
  throw source_->ErrorAt(cursor_.offset(), "syntax error: unterminated string");
}

Token Lexer::ScanSymbol() {
  if (cursor_.At("**")) {
    const bool assigns = cursor_.At("**=");
    Token token = Cut(TokenKind::kSymbol, assigns ? 3 : 2);
    token.spelling = assigns ? "^=" : "^";
    return token;
  }
  if (std::ranges::count(kPairedSymbols, cursor_.rest().substr(0, 2)) > 0)
    return Cut(TokenKind::kSymbol, 2);
  if (cursor_.AtAnyOf(kSingleSymbols)) return Cut(TokenKind::kSymbol, 1);
  throw source_->ErrorAt(cursor_.offset(),
                         Concat("syntax error: unexpected ", DescribeChar(cursor_.rest())));
}

std::string Lexer::TakeRegex() {
  cursor_.MoveTo(token_.offset);
  PWB_CHECK(cursor_.At('/'));
  cursor_.Skip();
  std::string pattern;
  while (!cursor_.Accept('/')) {
    if (cursor_.AtEnd() || cursor_.At('\n'))
      throw source_->ErrorAt(token_.offset, "syntax error: unterminated regular expression");
    if (cursor_.Accept("\\\n")) continue;
    size_t size = cursor_.At('\\') ? 2 : 1;
    if (cursor_.At('[')) size = BracketSize(cursor_.rest());
    pattern += cursor_.Take(size);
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
