#include "applets/lex/syntax/user_code.h"

#include <algorithm>

#include "core/codegen/c_scanner.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::lex {

void AppendCode(std::vector<Excerpt>& pieces, const Excerpt& code) {
  if (pieces.empty() || pieces.back().start.source != code.start.source ||
      pieces.back().text.end() != code.text.begin()) {
    return pieces.push_back(code);
  }
  pieces.back().text = {pieces.back().text.begin(), code.text.end()};
}

CodeTokens::CodeTokens(const Excerpt& code)
    : source_(*code.start.source),
      cursor_(std::string_view(source_.text()).substr(0, code.start.offset + code.text.size())) {
  cursor_.MoveTo(code.start.offset);
}

std::string_view CodeTokens::Next() {
  while (!cursor_.AtEnd()) {
    const size_t start = cursor_.offset();
    cursor_.SkipWhile([](char c) { return IsWordChar(c) || !IsAscii(c); });
    if (cursor_.offset() == start) {
      const size_t literal_size = SkipCLiteralOrComment(source_, start) - start;
      cursor_.Skip(std::max<size_t>(literal_size, 1));
    }
    const std::string_view token = cursor_.Since(start);
    const bool is_comment = token.size() > 1 && token[0] == '/';
    if (!is_comment && !IsSpace(token[0])) return token;
  }
  return {};
}

void CodeTokens::SkipDirective() {
  while (!cursor_.AtEnd() && !cursor_.Accept('\n')) {
    if (cursor_.Accept("\\\n")) continue;
    const size_t start = cursor_.offset();
    cursor_.Skip(std::max<size_t>(SkipCLiteralOrComment(source_, start) - start, 1));
  }
}

SourceLocation CodeTokens::PlaceOf(std::string_view token) const {
  return {&source_, static_cast<size_t>(token.data() - source_.text().data())};
}

bool IsUtf8(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(DecodeChar(text).size)) {
    if (IsRawByte(DecodeChar(text).code)) return false;
  }
  return true;
}

bool Mentions(const Excerpt& code, std::string_view word, std::string_view next) {
  if (!Contains(code.text, word)) return false;
  CodeTokens tokens(code);
  for (std::string_view token = tokens.Next(); !token.empty(); token = tokens.Next()) {
    if (token == word && (next.empty() || CodeTokens(tokens).Next() == next)) return true;
  }
  return false;
}

bool AnyMentions(std::span<const Excerpt> pieces, std::string_view word, std::string_view next) {
  return std::ranges::any_of(pieces,
                             [=](const Excerpt& code) { return Mentions(code, word, next); });
}

// C has no calls outside brackets, so there a name and a parenthesis can mean nothing else.
bool DeclaresFunction(std::span<const Excerpt> pieces, std::string_view name) {
  int depth = 0;
  for (const Excerpt& code : pieces) {
    CodeTokens tokens(code);
    for (std::string_view token = tokens.Next(); !token.empty(); token = tokens.Next()) {
      if (token == "#") tokens.SkipDirective();
      if (token == "{" || token == "(") ++depth;
      if ((token == "}" || token == ")") && depth > 0) --depth;
      if (depth == 0 && token == name && CodeTokens(tokens).Next() == "(") return true;
    }
  }
  return false;
}

bool DoesNothing(const Excerpt& code) {
  CodeTokens tokens(code);
  for (std::string_view token = tokens.Next(); !token.empty(); token = tokens.Next()) {
    if (token != "{" && token != "}" && token != ";") return false;
  }
  return true;
}

}  // namespace pwb::lex
