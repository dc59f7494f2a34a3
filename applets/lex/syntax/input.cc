#include "applets/lex/syntax/input.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/lang/cursor.h"
#include "core/lang/location.h"
#include "core/text/strings.h"

namespace pwb::lex {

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
  const Source& source = sources_.front();
  PWB_CHECK(At("%{") || At("{"));
  const bool percent = At("%");
  const size_t open = cursor_.offset();
  const size_t close = percent ? FindInCCode(source, open, "%}") : SkipCBlock(source, open) - 1;
  if (close == std::string_view::npos) throw here().SyntaxError("missing '%}' for this '%{'");
  const size_t mark_size = percent ? 2 : 1;
  Take(mark_size);
  const Excerpt code = Take(close - open - mark_size);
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
