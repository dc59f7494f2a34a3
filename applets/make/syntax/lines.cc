#include "applets/make/syntax/lines.h"

#include <utility>

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"
#include "core/base/check.h"

namespace pwb::make {

std::string_view Lines::Take() {
  const std::string_view text = cursor_.rest();
  int continuations = 0;
  size_t end = text.find('\n');
  for (; end != kNowhere && IsEscaped(text, end); ++continuations) end = text.find('\n', end + 1);
  Skip(end, continuations);
  return current_;
}

void Lines::Skip(size_t size, int continuations) {
  previous_ = current_;
  current_ = cursor_.Take(size);
  PWB_CHECK(cursor_.AtEnd() || cursor_.At('\n'));
  cursor_.Skip();
  location_.line = next_line_;
  if (numbering_ == Numbering::kOwn) next_line_ += 1 + continuations;
}

Error Lines::SyntaxError(std::string message, std::string_view culprit) const {
  if (!previous_.ends_with('\\') && TrimRight(previous_).ends_with('\\'))
    message += " (a blank follows the backslash on the line before)";
  size_t at = culprit.empty() ? kNowhere : current_.rfind(culprit);
  if (at == kNowhere) at = current_.size() - TrimLeft(current_).size();
  const size_t start = current_.substr(0, at).rfind('\n') + 1;
  const std::string_view shown = current_.substr(start, current_.find('\n', at) - start);
  return {ErrorKind::kSyntax,
          Position{std::string(location_.file_name()), location_.line,
                   static_cast<int>(at - start) + 1, std::string(shown)},
          std::move(message)};
}

}  // namespace pwb::make
