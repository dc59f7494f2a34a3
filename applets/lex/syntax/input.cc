#include "applets/lex/syntax/input.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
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
  while (rest_.empty() && sources_.size() > 1) {
    sources_ = sources_.subspan(1);
    rest_ = sources_.front().text();
  }
  return !rest_.empty();
}

Error Input::Unexpected(std::string_view wanted) const {
  return here().ErrorHere(Concat("expected ", wanted, ", found ", DescribeChar(rest_)));
}

bool Input::Take(std::string_view text) { return ConsumePrefix(rest_, text); }

Excerpt Input::Take(size_t size) {
  const Excerpt taken{&sources_.front(), rest_.substr(0, size)};
  rest_.remove_prefix(taken.text.size());
  return taken;
}

Excerpt Input::TakeLine() { return Take(rest_.find('\n') + 1); }

Excerpt Input::TakeCodeLine() { return TakeCode(Braces::kIgnore); }

Excerpt Input::TakeAction() { return TakeCode(Braces::kBalance); }

Excerpt Input::TakeCode(Braces braces) {
  const Source& source = sources_.front();
  const std::string_view text = source.text();
  const size_t start = here().offset();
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
  const Excerpt opening = TakeLine();
  const Excerpt first = here();
  while (!rest_.empty()) {
    const size_t size = first.text.size() - rest_.size();
    if (TrimLeft(TakeLine().text).starts_with("%}"))
      return {first.source, first.text.substr(0, size)};
  }
  throw opening.ErrorHere("missing '%}' for this '%{'");
}

Excerpt Input::TakeEnclosedCode() {
  const Source& source = sources_.front();
  const bool percent = At("%");
  const size_t open = here().offset();
  const size_t close = percent ? FindInCCode(source, open, "%}") : SkipCBlock(source, open) - 1;
  if (close == std::string_view::npos) throw here().ErrorHere("missing '%}' for this '%{'");
  const size_t mark_size = percent ? 2 : 1;
  Take(mark_size);
  const Excerpt code = Take(close - open - mark_size);
  Take(mark_size);
  return code;
}

void Input::SkipBlanks() {
  while (AtBlank()) rest_.remove_prefix(1);
}

void Input::SkipBlanksAndComments() {
  for (SkipBlanks(); AtComment(); SkipBlanks()) {
    const size_t start = here().offset();
    Take(SkipCLiteralOrComment(sources_.front(), start) - start);
  }
}

void Input::EndLine() {
  SkipBlanksAndComments();
  if (!rest_.empty() && !Take("\n")) throw Unexpected("the end of the line");
}

}  // namespace pwb::lex
