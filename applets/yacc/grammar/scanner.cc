#include "applets/yacc/grammar/scanner.h"

#include <algorithm>
#include <climits>
#include <utility>

#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/text/escape.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::yacc {
namespace {

constexpr size_t kNotFound = std::string_view::npos;

std::string_view DirectiveForSign(char sign) {
  constexpr std::pair<char, std::string_view> kSigns[] = {
      {'<', "left"}, {'>', "right"}, {'2', "nonassoc"}, {'0', "token"}, {'=', "prec"}};
  for (const auto& [known, directive] : kSigns) {
    if (known == sign) return directive;
  }
  return {};
}

// `text` follows a backslash. Takes off an escape, and adds what it stands for to `out`.
bool TakeEscape(std::string_view& text, std::string& out) {
  if (const std::optional<char> byte = TakeCEscape(text)) {
    out += *byte;
    return true;
  }
  if (text.empty()) return false;
  const char letter = text[0];
  text.remove_prefix(1);
  if (letter != 'u' && letter != 'U') {
    out += letter;
    return !IsAlnum(letter);
  }
  const std::optional<char32_t> code = TakeDigits(text, 16, letter == 'u' ? 4 : 8);
  if (!code || *code > kLastCodePoint) return false;
  AppendUtf8(out, *code);
  return true;
}

}  // namespace

std::optional<std::string> DecodeLiteral(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    const char c = text[0];
    text.remove_prefix(1);
    if (c != '\\') {
      bytes += c;
    } else if (!TakeEscape(text, bytes)) {
      return std::nullopt;
    }
  }
  return bytes;
}

Scanner::Scanner(const Source& source, bool traditional)
    : source_(source), text_(source.text()), traditional_(traditional) {
  next_ = Scan();
}

bool Scanner::AtSymbol() const {
  return At(TokenKind::kName) || At(TokenKind::kCharacter) || At(TokenKind::kString) ||
         At(TokenKind::kLongLiteral);
}

Token Scanner::Take() { return std::exchange(next_, Scan()); }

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
  std::string_view found = text_.substr(next_.offset, std::min(at_ - next_.offset, kMostShown));
  found = found.substr(0, found.find('\n'));
  return source_.ErrorAt(next_.offset,
                         Concat("expected ", expected, " before ",
                                At(TokenKind::kEnd) ? "end of file" : Concat('\'', found, '\'')));
}

Code Scanner::CodeOf(std::string_view text) const {
  return {static_cast<size_t>(text.data() - text_.data()), text};
}

// Commas count as blanks, and so do the `#line` directives of a generated grammar.
size_t Scanner::SkipBlanks(size_t at) const {
  while (at < text_.size()) {
    const std::string_view rest = text_.substr(at);
    if (IsSpace(rest[0]) || rest[0] == ',') {
      ++at;
    } else if (rest.starts_with("/*") || rest.starts_with("//")) {
      at = SkipCLiteralOrComment(source_, at);
    } else if (rest.starts_with("#line ") && (at == 0 || text_[at - 1] == '\n')) {
      at = std::min(text_.find('\n', at), text_.size());
    } else {
      break;
    }
  }
  return at;
}

size_t Scanner::NameEnd(size_t at) const {
  while (at < text_.size()) {
    const char c = text_[at];
    if (IsWordChar(c) || c == '.' || c == '-') {
      ++at;
    } else if (!IsAscii(c) && !DescribeLookalike(text_.substr(at))) {
      at += DecodeChar(text_.substr(at)).size;
    } else {
      break;
    }
  }
  return at;
}

Token Scanner::Cut(TokenKind kind, size_t end, size_t margin) {
  const size_t start = std::exchange(at_, end);
  return {kind, start, text_.substr(start + margin, end - start - 2 * margin)};
}

Token Scanner::Scan() {
  at_ = SkipBlanks(at_);
  if (at_ == text_.size()) return Cut(TokenKind::kEnd, at_);
  const char c = text_[at_];
  // clang-format off
  switch (c) {
    case ':': return Cut(TokenKind::kColon, at_ + 1);
    case '|': return Cut(TokenKind::kBar, at_ + 1);
    case ';': return Cut(TokenKind::kSemicolon, at_ + 1);
    case '{': return Cut(TokenKind::kBraces, SkipCBlock(source_, at_));
    case '<': return ScanTag();
    case '[': return ScanLabel();
    case '=': return ScanAfterEquals();
    case '%': case '\\': return ScanDirective();
    case '"': case '\'': return ScanLiteral();
    default: break;
  }
  // clang-format on
  if (IsDigit(c)) return ScanNumber();
  if (text_.substr(at_).starts_with("_(\"")) return ScanTranslatable();
  if (c != '-' && NameEnd(at_) > at_) return ScanName();
  throw source_.ErrorAt(at_, Concat("unexpected ", DescribeChar(text_.substr(at_))));
}

Token Scanner::ScanName() {
  const size_t end = NameEnd(at_);
  size_t after = SkipBlanks(end);
  if (text_.substr(after).starts_with('[')) {
    const size_t close = SkipBlanks(NameEnd(SkipBlanks(after + 1)));
    if (text_.substr(close).starts_with(']')) after = SkipBlanks(close + 1);
  }
  return Cut(text_.substr(after).starts_with(':') ? TokenKind::kRuleName : TokenKind::kName, end);
}

Token Scanner::ScanNumber() {
  Token token = Cut(TokenKind::kNumber, NameEnd(at_));
  std::string_view digits = token.text;
  const bool hexadecimal = ConsumePrefix(digits, "0x") || ConsumePrefix(digits, "0X");
  const std::optional<int64_t> value = ParseInteger(digits, hexadecimal ? 16 : 10);
  if (!value || *value < 0 || *value > INT_MAX) {
    throw source_.ErrorAt(token.offset, Concat("invalid number '", token.text, '\''));
  }
  token.value = static_cast<int>(*value);
  return token;
}

Token Scanner::ScanLiteral() {
  const char quote = text_[at_];
  size_t close = at_ + 1;
  while (close < text_.size() && text_[close] != quote && text_[close] != '\n') {
    close += text_[close] == '\\' && !text_.substr(close).starts_with("\\\n") ? 2 : 1;
  }
  if (close >= text_.size() || text_[close] != quote) {
    throw source_.ErrorAt(at_, Concat("missing the closing ", quote, " of this literal"));
  }
  Token token = Cut(TokenKind::kString, close + 1, 1);
  const std::optional<std::string> bytes = DecodeLiteral(token.text);
  if (!bytes) throw source_.ErrorAt(token.offset, "invalid escape in this literal");
  if (Contains(*bytes, '\0')) throw source_.ErrorAt(token.offset, "a literal cannot hold NUL");
  if (quote == '"' && !traditional_) return token;
  if (bytes->empty()) throw source_.ErrorAt(token.offset, "empty literal");
  token.kind = bytes->size() == 1 ? TokenKind::kCharacter : TokenKind::kLongLiteral;
  token.value = static_cast<unsigned char>(bytes->front());
  token.is_old_form = bytes->size() > 1;
  return token;
}

Token Scanner::ScanTranslatable() {
  at_ += 2;
  Token token = ScanLiteral();
  if (!text_.substr(at_).starts_with(')'))
    throw source_.ErrorAt(at_, "missing ')' after the alias");
  ++at_;
  token.is_translatable = true;
  return token;
}

Token Scanner::ScanTag() {
  size_t depth = 0;
  for (size_t at = at_; at < text_.size(); ++at) {
    if (text_[at] == '<') ++depth;
    if (text_[at] == '>' && text_[at - 1] != '-' && --depth == 0) {
      Token token = Cut(TokenKind::kTag, at + 1, 1);
      token.text = Trim(token.text);
      return token;
    }
  }
  throw source_.ErrorAt(at_, "missing '>' for this '<'");
}

Token Scanner::ScanLabel() {
  const size_t start = SkipBlanks(at_ + 1);
  const size_t end = NameEnd(start);
  const size_t close = SkipBlanks(end);
  if (start == end || !text_.substr(close).starts_with(']')) {
    throw source_.ErrorAt(at_, "expected one name between '[' and ']'");
  }
  Token token = Cut(TokenKind::kLabel, close + 1);
  token.text = text_.substr(start, end - start);
  return token;
}

Token Scanner::ScanDirective() {
  const bool backslash = text_[at_] == '\\';
  const char sign = source_.text()[at_ + 1];
  Token token;
  if (sign == '{') {
    token = ScanPrologue();
  } else if (sign == '%' || sign == '\\') {
    token = Cut(TokenKind::kMark, at_ + 2);
  } else if (!DirectiveForSign(sign).empty()) {
    token = Cut(TokenKind::kDirective, at_ + 2);
    token.text = DirectiveForSign(sign);
    token.is_old_form = true;
  } else if (IsAlpha(sign)) {
    token = Cut(TokenKind::kDirective, NameEnd(at_ + 1));
    token.text.remove_prefix(1);
  } else if (sign == '?') {
    throw source_.ErrorAt(at_, "predicates are for GLR parsers, which are not supported");
  } else {
    throw source_.ErrorAt(at_, Concat("unexpected ", DescribeChar(text_.substr(at_ + 1)),
                                      " after '", text_[at_], '\''));
  }
  token.is_old_form = token.is_old_form || backslash;
  return token;
}

Token Scanner::ScanPrologue() {
  for (size_t at = at_ + 2; at < text_.size();
       at = std::max(at + 1, SkipCLiteralOrComment(source_, at))) {
    const std::string_view rest = text_.substr(at);
    if (rest.starts_with("%}") || rest.starts_with("\\}")) {
      return Cut(TokenKind::kPrologue, at + 2, 2);
    }
  }
  throw source_.ErrorAt(at_, "missing '%}' for this '%{'");
}

// After a directive the sign means nothing. Elsewhere it starts an action of the old kind.
Token Scanner::ScanAfterEquals() {
  const size_t equals = std::exchange(at_, SkipBlanks(at_ + 1));
  if (At(TokenKind::kDirective) && text_.substr(at_).starts_with('"')) return ScanLiteral();
  size_t at = at_;
  if (!text_.substr(at).starts_with('{')) {
    at = FindInCCode(source_, at, ";");
    if (at == kNotFound) throw source_.ErrorAt(equals, "missing the ';' that ends this action");
  }
  Token token = Cut(TokenKind::kBraces, text_[at] == '{' ? SkipCBlock(source_, at) : at + 1);
  token.is_old_form = true;
  return token;
}

}  // namespace pwb::yacc
