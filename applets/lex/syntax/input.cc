#include "applets/lex/syntax/input.h"

#include <algorithm>
#include <optional>

#include "applets/lex/syntax/user_code.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/lang/cursor.h"
#include "core/lang/location.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

// The offset of the brace that closes the one that starts `text`, with no regard to C.
std::optional<size_t> FindClosingBrace(std::string_view text) {
  size_t depth = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '{') ++depth;
    if (text[at] == '}' && --depth == 0) return at;
  }
  return std::nullopt;
}

// Whether the brace that starts `code` is closed within it, as a C compiler sees it.
bool ClosesItsBrace(const Excerpt& code) {
  size_t depth = 0;
  CodeTokens tokens(code);
  for (std::string_view token = tokens.Next(); !token.empty(); token = tokens.Next()) {
    if (token == "{") ++depth;
    if (token == "}" && --depth == 0) return true;
  }
  return false;
}

}  // namespace

size_t NameSize(std::string_view text) {
  size_t size = 0;
  for (; size < text.size(); ++size) {
    const char c = text[size];
    const bool is_letter =
        IsAscii(c) ? IsAlpha(c) || c == '_' : !DescribeLookalike(text.substr(size));
    if (!is_letter && (size == 0 || (!IsDigit(c) && c != '-'))) break;
  }
  return size;
}

bool Input::HasMore() {
  while (AtEnd() && sources_.size() > 1) {
    sources_ = sources_.subspan(1);
    cursor_ = Cursor(sources_.front().text());
  }
  return !AtEnd();
}

Error Input::Unexpected(std::string_view wanted) const {
  return here().SyntaxError(Concat("expected ", wanted, ", found ", DescribeChar(rest())));
}

Excerpt Input::Take(size_t size) {
  const SourceLocation start = here();
  return {start, cursor_.Take(size)};
}

Excerpt Input::TakeWhile(bool (*test)(char)) {
  const SourceLocation start = here();
  return {start, cursor_.TakeWhile(test)};
}

Excerpt Input::TakeLine() {
  const SourceLocation start = here();
  cursor_.TakeLine();
  return {start, cursor_.Since(start.offset)};
}

Excerpt Input::TakeCodeLine() { return TakeCode(Braces::kIgnore); }

Excerpt Input::TakeAction() { return TakeCode(Braces::kBalance); }

Excerpt Input::TakeCode(Braces braces) {
  const Source& source = sources_.front();
  const std::string_view text = source.text();
  const size_t start = cursor_.offset();
  size_t at = start;
  while (at < text.size() && text[at] != '\n') {
    if (text[at] == '{' && braces == Braces::kBalance) {
      at = SkipCBlock(source, at);
    } else {
      at = std::max(at + 1, SkipCLiteralOrComment(source, at));
    }
  }
  return Take(at + 1 - start);
}

Excerpt Input::TakeCodeBlock() {
  PWB_CHECK(At("%{"));
  const Excerpt opening = TakeLine();
  const SourceLocation start = here();
  while (!AtEnd()) {
    const std::string_view code = cursor_.Since(start.offset);
    if (TrimLeft(TakeLine().text).starts_with("%}")) return {start, code};
  }
  throw opening.SyntaxError("missing '%}' for this '%{'");
}

Excerpt Input::TakeEnclosedCode() {
  PWB_CHECK(At("%{"));
  const size_t close = FindInCCode(sources_.front(), cursor_.offset(), "%}");
  if (close == std::string_view::npos) throw here().SyntaxError("missing '%}' for this '%{'");
  return TakeBetweenMarks(2, close);
}

// flex counts the braces in comments and quotes too, and some sources close the block in a comment,
// where another tool that reads them will not see it. So those count if nothing else closes it.
Excerpt Input::TakeTopCode() {
  PWB_CHECK(At("{"));
  const std::string_view section = rest().substr(0, rest().find("\n%%"));
  const std::optional<size_t> close = FindClosingBrace(section);
  if (close && !ClosesItsBrace({here(), section})) {
    return TakeBetweenMarks(1, cursor_.offset() + *close);
  }
  return TakeBetweenMarks(1, SkipCBlock(sources_.front(), cursor_.offset()) - 1);
}

Excerpt Input::TakeBetweenMarks(size_t mark_size, size_t close) {
  Take(mark_size);
  const Excerpt code = Take(close - cursor_.offset());
  Take(mark_size);
  return code;
}

void Input::SkipBlanksAndComments() {
  for (SkipBlanks(); AtComment(); SkipBlanks()) {
    const size_t start = cursor_.offset();
    Take(SkipCLiteralOrComment(sources_.front(), start) - start);
  }
}

void Input::EndLine() {
  SkipBlanksAndComments();
  if (!AtEnd() && !Accept("\n")) throw Unexpected("the end of the line");
}

}  // namespace pwb::lex
