#include "core/lang/line_ends.h"

#include <algorithm>

#include "core/text/strings.h"

namespace pwb {
namespace {

bool StartsComment(std::string_view text) {
  return text.starts_with('#') || text.starts_with("/*") || text.starts_with("//");
}

// As in "don't".
bool IsApostrophe(std::string_view line, size_t at) {
  return at > 0 && at + 1 < line.size() && IsAlpha(line[at - 1]) && IsAlpha(line[at + 1]);
}

// What would close a quotation that opens at `at`; NUL if none does.
char CloserOf(std::string_view line, size_t at) {
  switch (line[at]) {
    case '"': return '"';
    case '[': return ']';
    case '\'': return IsApostrophe(line, at) ? '\0' : '\'';
    default: return '\0';
  }
}

}  // namespace

bool StopsInsideQuotes(std::string_view line) {
  char closer = '\0';
  for (size_t at = 0; at < line.size(); ++at) {
    const bool starts_word = at == 0 || IsBlank(line[at - 1]);
    if (closer == '\0' && starts_word && StartsComment(line.substr(at))) return false;
    if (line[at] == '\\') {
      ++at;
    } else if (closer == '\0') {
      closer = CloserOf(line, at);
    } else if (line[at] == closer) {
      closer = '\0';
    }
  }
  return closer != '\0';
}

void DropReturnsBeforeNewlines(std::string& text) {
  size_t kept = text.find("\r\n");
  if (kept == std::string::npos) return;
  for (size_t i = kept; i < text.size(); ++i) {
    if (text[i] != '\r' || text[i + 1] != '\n') text[kept++] = text[i];
  }
  text.resize(kept);
}

void NormaliseLineEnds(std::string& text, const QuoteTest& stops_inside_quotes) {
  DropReturnsBeforeNewlines(text);
  const size_t first_newline = text.find('\n');
  if (first_newline != std::string::npos && first_newline + 1 < text.size()) return;
  const size_t first_return = text.find('\r');
  if (first_return == std::string::npos) return;
  if (!stops_inside_quotes(std::string_view(text).substr(0, first_return)))
    std::ranges::replace(text, '\r', '\n');
}

}  // namespace pwb
