#include "applets/awk/syntax/token_stream.h"

#include "core/base/concat.h"

namespace pwb::awk {
namespace {

std::string DescribeToken(const Token& token) {
  if (token.kind == TokenKind::kEnd) return "end of the program";
  if (token.kind == TokenKind::kNewline) return "end of the line";
  return token.kind == TokenKind::kString ? "string" : Concat('\'', token.spelling, '\'');
}

}  // namespace

bool TokenStream::Accept(std::string_view spelling) {
  if (!At(spelling)) return false;
  Advance();
  return true;
}

void TokenStream::Expect(std::string_view spelling) {
  if (!Accept(spelling)) Fail(Concat('\'', spelling, '\''));
}

std::string TokenStream::ExpectWord() {
  if (token().kind != TokenKind::kName) Fail("a name");
  std::string name(token().spelling);
  Advance();
  return name;
}

std::string TokenStream::ExpectName() {
  const bool is_inside = &source() == namespace_source_;
  return QualifyName(ExpectWord(), is_inside ? std::string_view(namespace_) : kDefaultNamespace);
}

std::string TokenStream::ExpectFunctionName() {
  const Builtin* const builtin = FindBuiltin(token().spelling);
  return builtin != nullptr && !builtin->may_be_redefined() ? ExpectWord() : ExpectName();
}

std::string TokenStream::ExpectString(std::string_view what) {
  if (token().kind != TokenKind::kString) Fail(what);
  const std::string_view quoted = token().spelling;
  Advance();
  return Unescape(quoted.substr(1, quoted.size() - 2));
}

void TokenStream::SkipNewlines() {
  while (token().kind == TokenKind::kNewline) Advance();
}

void TokenStream::Fail(std::string_view expected) const {
  throw here().SyntaxError(
      Concat("syntax error: unexpected ", DescribeToken(token()), ", expected ", expected));
}

void TokenStream::SetNamespace(std::string name, const Source* source) {
  namespace_ = std::move(name);
  namespace_source_ = source;
}

}  // namespace pwb::awk
