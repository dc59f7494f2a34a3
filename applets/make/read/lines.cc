#include "applets/make/read/lines.h"

#include <utility>

#include "applets/make/base/syntax.h"
#include "applets/make/base/words.h"

namespace pwb::make {

std::string_view Lines::Take() {
  int continuations = 0;
  size_t end = rest_.find('\n');
  for (; end != kNowhere && IsEscaped(rest_, end); ++continuations) end = rest_.find('\n', end + 1);
  Skip(std::min(end, rest_.size()), continuations);
  return current_;
}

void Lines::Skip(size_t size, int continuations) {
  previous_ = std::exchange(current_, rest_.substr(0, size));
  rest_.remove_prefix(std::min(size + 1, rest_.size()));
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
  return {Position{std::string(location_.file), location_.line, static_cast<int>(at - start) + 1,
                   std::string(shown)},
          std::move(message)};
}

}  // namespace pwb::make
