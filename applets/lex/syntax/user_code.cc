#include "applets/lex/syntax/user_code.h"

#include <algorithm>

#include "core/codegen/c_scanner.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::lex {

void AppendCode(std::vector<Excerpt>& pieces, const Excerpt& code) {
  if (pieces.empty() || pieces.back().source != code.source ||
      pieces.back().text.end() != code.text.begin()) {
    return pieces.push_back(code);
  }
  pieces.back().text = {pieces.back().text.begin(), code.text.end()};
}

std::string_view CodeTokens::Next() {
  const std::string_view text = source_.text();
  while (at_ < end_) {
    const size_t start = at_;
    while (at_ < end_ && (IsWordChar(text[at_]) || !IsAscii(text[at_]))) ++at_;
    if (at_ == start) at_ = std::clamp(SkipCLiteralOrComment(source_, start), start + 1, end_);
    const std::string_view token = text.substr(start, at_ - start);
    const bool is_comment = token.size() > 1 && token[0] == '/';
    if (!is_comment && !IsSpace(token[0])) return token;
  }
  return {};
}

bool IsUtf8(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(DecodeChar(text).size)) {
    if (IsRawByte(DecodeChar(text).code)) return false;
  }
  return true;
}

bool Mentions(const Excerpt& code, std::string_view word) {
  if (!Contains(code.text, word)) return false;
  CodeTokens tokens(code);
  for (std::string_view token = tokens.Next(); !token.empty(); token = tokens.Next()) {
    if (token == word) return true;
  }
  return false;
}

bool DoesNothing(const Excerpt& code) {
  CodeTokens tokens(code);
  for (std::string_view token = tokens.Next(); !token.empty(); token = tokens.Next()) {
    if (!Contains("{;}", token[0])) return false;
  }
  return true;
}

}  // namespace pwb::lex
