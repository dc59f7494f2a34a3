#include "applets/yacc/syntax/scanner.h"

#include <algorithm>
#include <climits>
#include <utility>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/lang/cursor.h"
#include "core/lang/location.h"
#include "core/text/escape.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::yacc {
namespace {

constexpr size_t kMarkSize = 2;  // Of `%%`, `%{`, `%}`, `%<` and their like.

std::string_view DirectiveForSign(char sign) {
  constexpr std::pair<char, std::string_view> kSigns[] = {
      {'<', "left"}, {'>', "right"}, {'2', "nonassoc"}, {'0', "token"}, {'=', "prec"}};
  for (const auto& [known, directive] : kSigns) {
    if (known == sign) return directive;
  }
  return {};
}

// After a backslash. Takes an escape, and adds what it stands for to `out`.
bool TakeEscape(Cursor& cursor, std::string& out) {
  if (const std::optional<char> byte = cursor.TakeWith(TakeCEscape)) {
    out += *byte;
    return true;
  }
  if (cursor.AtEnd()) return false;
  const char letter = cursor.TakeByte();
  if (letter != 'u' && letter != 'U') {
    out += letter;
    return !IsAlnum(letter);
  }
  const int most_digits = letter == 'u' ? 4 : 8;
  const std::optional<char32_t> code = cursor.TakeWith(
      [most_digits](std::string_view& rest) { return TakeDigits(rest, 16, most_digits); });
  if (!code || *code > kLastCodePoint) return false;
  AppendUtf8(out, *code);
  return true;
}

// Any character beyond ASCII is a letter, unless it was likely pasted for a blank or a quote.
std::string_view TakeName(Cursor& cursor) {
  const size_t start = cursor.offset();
  while (true) {
    cursor.SkipWhile([](char c) { return IsWordChar(c) || c == '.' || c == '-'; });
    if (IsAscii(cursor.Peek()) || DescribeLookalike(cursor.rest())) return cursor.Since(start);
    cursor.Skip(DecodeChar(cursor.rest()).size);
  }
}

}  // namespace

bool SkipTag(Cursor& cursor, std::string_view stops) {
  PWB_CHECK(cursor.At('<'));
  size_t depth = 0;
  do {
    if (cursor.AtEnd() || cursor.AtAnyOf(stops)) return false;
    if (cursor.Accept("->")) continue;
    const char c = cursor.TakeByte();
    if (c == '<') ++depth;
    if (c == '>') --depth;
  } while (depth > 0);
  return true;
}

std::optional<std::string> DecodeLiteral(std::string_view text) {
  std::string bytes;
  for (Cursor cursor(text); !cursor.AtEnd();) {
    const char c = cursor.TakeByte();
    if (c != '\\') {
      bytes += c;
    } else if (!TakeEscape(cursor, bytes)) {
      return std::nullopt;
    }
  }
  return bytes;
}

Scanner::Scanner(const Source& source, bool traditional)
    : source_(source), cursor_(source.text()), traditional_(traditional) {
  next_ = Scan();
}

bool Scanner::AtSymbol() const {
  return At(TokenKind::kName) || At(TokenKind::kCharacter) || At(TokenKind::kString) ||
         At(TokenKind::kLongLiteral);
}

// While Scan runs, `next_` is still the token before the one that it reads.
Token Scanner::Take() {
  const Token taken = next_;
  next_ = Scan();
  return taken;
}

std::optional<Token> Scanner::TakeIf(TokenKind kind) {
  if (!At(kind)) return std::nullopt;
  return Take();
}

Token Scanner::Expect(TokenKind kind, std::string_view what) {
  if (!At(kind)) throw Unexpected(what);
  return Take();
}

Error Scanner::Unexpected(std::string_view expected) const {
  constexpr size_t kMostShown = 30;
  const std::string_view start = cursor_.Since(next_.location.offset).substr(0, kMostShown);
  const std::string found =
      At(TokenKind::kEnd) ? "end of file" : Concat('\'', start.substr(0, start.find('\n')), '\'');
  return next_.location.SyntaxError(Concat("expected ", expected, " before ", found));
}

Code Scanner::CodeOf(std::string_view text) const {
  const auto offset = static_cast<size_t>(text.data() - source_.text().data());
  PWB_CHECK(offset + text.size() <= source_.text().size());
  return {{&source_, offset}, text};
}

// Commas count as blanks, and so do the `#line` directives of a generated grammar.
void Scanner::SkipBlanks(Cursor& cursor) const {
  while (true) {
    cursor.SkipWhile([](char c) { return IsSpace(c) || c == ','; });
    const size_t at = cursor.offset();
    const char c = cursor.Peek();
    if (c == '/' && (cursor.At("/*") || cursor.At("//"))) {
      cursor.MoveTo(SkipCLiteralOrComment(source_, at));
    } else if (c == '#' && cursor.At("#line ") && (at == 0 || source_.text()[at - 1] == '\n')) {
      cursor.TakeUntil('\n');
    } else {
      return;
    }
  }
}

Token Scanner::Cut(TokenKind kind, SourceLocation start, size_t margin) const {
  const std::string_view whole = cursor_.Since(start.offset);
  PWB_CHECK(whole.size() >= 2 * margin);
  return {kind, start, whole.substr(margin, whole.size() - 2 * margin)};
}

Token Scanner::Scan() {
  SkipBlanks(cursor_);
  if (cursor_.AtEnd()) return Cut(TokenKind::kEnd, Here());
  const char c = cursor_.Peek();
  // clang-format off
  switch (c) {
    case ':': return ScanFixed(TokenKind::kColon, 1);
    case '|': return ScanFixed(TokenKind::kBar, 1);
    case ';': return ScanFixed(TokenKind::kSemicolon, 1);
    case '{': return ScanBraces();
    case '<': return ScanTag();
    case '[': return ScanLabel();
    case '=': return ScanAfterEquals();
    case '%': case '\\': return ScanDirective();
    case '"': case '\'': return ScanLiteral();
    default: break;
  }
  // clang-format on
  if (IsDigit(c)) return ScanNumber();
  if (c == '_' && cursor_.At("_(\"")) return ScanTranslatable();
  return ScanName();
}

Token Scanner::ScanFixed(TokenKind kind, size_t size) {
  const SourceLocation start = Here();
  cursor_.Skip(size);
  return Cut(kind, start);
}

Token Scanner::ScanBraces() {
  const SourceLocation start = Here();
  cursor_.MoveTo(SkipCBlock(source_, start.offset));
  return Cut(TokenKind::kBraces, start);
}

Token Scanner::ScanName() {
  const SourceLocation start = Here();
  if (cursor_.Peek() == '-' || TakeName(cursor_).empty())
    throw start.SyntaxError(Concat("unexpected ", DescribeChar(cursor_.rest())));
  return Cut(ColonFollows() ? TokenKind::kRuleName : TokenKind::kName, start);
}

// The `;` of a rule is optional, so only the colon tells that a name starts the next rule. A label
// may stand between them.
bool Scanner::ColonFollows() const {
  Cursor ahead = cursor_;
  SkipBlanks(ahead);
  if (ahead.Accept('[')) {
    SkipBlanks(ahead);
    TakeName(ahead);
    SkipBlanks(ahead);
    if (!ahead.Accept(']')) return false;
    SkipBlanks(ahead);
  }
  return ahead.At(':');
}

Token Scanner::ScanNumber() {
  const SourceLocation start = Here();
  std::string_view digits = TakeName(cursor_);
  Token token = Cut(TokenKind::kNumber, start);
  const bool hexadecimal = ConsumePrefix(digits, "0x") || ConsumePrefix(digits, "0X");
  const std::optional<int64_t> value = ParseInteger(digits, hexadecimal ? 16 : 10);
  if (!value || *value < 0 || *value > INT_MAX) {
    throw start.SyntaxError(Concat("invalid number '", token.text, '\''));
  }
  token.value = static_cast<int>(*value);
  return token;
}

Token Scanner::ScanLiteral() {
  const SourceLocation start = Here();
  const char quote = cursor_.TakeByte();
  while (!cursor_.Accept(quote)) {
    if (cursor_.AtEnd() || cursor_.At('\n'))
      throw start.SyntaxError(Concat("missing the closing ", quote, " of this literal"));
    const bool is_backslash = cursor_.TakeByte() == '\\';
    if (is_backslash && !cursor_.At('\n')) cursor_.Skip();
  }
  Token token = Cut(TokenKind::kString, start, 1);
  const std::optional<std::string> bytes = DecodeLiteral(token.text);
  if (!bytes) throw start.SyntaxError("invalid escape in this literal");
  if (Contains(*bytes, '\0')) throw start.SyntaxError("a literal cannot hold NUL");
  if (quote == '"' && !traditional_) return token;
  if (bytes->empty()) throw start.SyntaxError("empty literal");
  token.kind = bytes->size() == 1 ? TokenKind::kCharacter : TokenKind::kLongLiteral;
  token.value = static_cast<unsigned char>(bytes->front());
  token.is_old_form = bytes->size() > 1;
  return token;
}

Token Scanner::ScanTranslatable() {
  cursor_.Accept("_(");
  Token token = ScanLiteral();
  if (!cursor_.Accept(')')) throw Here().SyntaxError("missing ')' after the alias");
  token.is_translatable = true;
  return token;
}

Token Scanner::ScanTag() {
  const SourceLocation start = Here();
  if (!SkipTag(cursor_)) throw start.SyntaxError("missing '>' for this '<'");
  Token token = Cut(TokenKind::kTag, start, 1);
  token.text = Trim(token.text);
  return token;
}

Token Scanner::ScanLabel() {
  const SourceLocation start = Here();
  cursor_.Skip();
  SkipBlanks(cursor_);
  const std::string_view name = TakeName(cursor_);
  SkipBlanks(cursor_);
  if (name.empty() || !cursor_.Accept(']'))
    throw start.SyntaxError("expected one name between '[' and ']'");
  return {TokenKind::kLabel, start, name};
}

Token Scanner::ScanDirective() {
  const SourceLocation start = Here();
  const char lead = cursor_.Peek();
  const char sign = cursor_.Peek(1);
  Token token;
  if (sign == '{') {
    token = ScanPrologue();
  } else if (sign == '%' || sign == '\\') {
    token = ScanFixed(TokenKind::kMark, kMarkSize);
  } else if (const std::string_view meant = DirectiveForSign(sign); !meant.empty()) {
    cursor_.Skip(kMarkSize);
    token = {.kind = TokenKind::kDirective, .location = start, .text = meant, .is_old_form = true};
  } else if (IsAlpha(sign)) {
    cursor_.Skip();
    token = {TokenKind::kDirective, start, TakeName(cursor_)};
  } else if (sign == '?') {
    token = ScanPredicate();
  } else {
    throw start.SyntaxError(
        Concat("unexpected ", DescribeChar(cursor_.rest().substr(1)), " after '", lead, '\''));
  }
  if (lead == '\\') token.is_old_form = true;
  return token;
}

Token Scanner::ScanPrologue() {
  const SourceLocation start = Here();
  cursor_.Skip(kMarkSize);
  while (!cursor_.Accept("%}") && !cursor_.Accept("\\}")) {
    if (cursor_.AtEnd()) throw start.SyntaxError("missing '%}' for this '%{'");
    const size_t at = cursor_.offset();
    cursor_.MoveTo(std::max(at + 1, SkipCLiteralOrComment(source_, at)));
  }
  return Cut(TokenKind::kPrologue, start, kMarkSize);
}

Token Scanner::ScanPredicate() {
  const SourceLocation start = Here();
  cursor_.Skip(kMarkSize);
  SkipBlanks(cursor_);
  if (!cursor_.At('{')) throw Here().SyntaxError("expected '{' after '%?'");
  const std::string_view braces = ScanBraces().text;
  const std::string_view expression = braces.substr(1, braces.size() - 2);
  if (Trim(expression).empty()) throw start.SyntaxError("this predicate is empty");
  return {TokenKind::kPredicate, start, expression};
}

// After a directive the sign means nothing. Elsewhere it starts an action of the old kind.
Token Scanner::ScanAfterEquals() {
  const SourceLocation equals = Here();
  cursor_.Skip();
  SkipBlanks(cursor_);
  if (At(TokenKind::kDirective) && cursor_.At('"')) return ScanLiteral();
  Token token;
  if (cursor_.At('{')) {
    token = ScanBraces();
  } else {
    const size_t semicolon = FindInCCode(source_, cursor_.offset(), ";");
    if (semicolon == std::string_view::npos)
      throw equals.SyntaxError("missing the ';' that ends this action");
    token = ScanFixed(TokenKind::kBraces, semicolon + 1 - cursor_.offset());
  }
  token.is_old_form = true;
  return token;
}

}  // namespace pwb::yacc
