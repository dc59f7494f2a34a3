#include "core/codegen/c_scanner.h"

#include <algorithm>

#include "core/text/strings.h"

namespace pwb {
namespace {

// The first `stop` or newline from `at` on that no backslash hides, or the end of the text.
size_t FindUnescaped(std::string_view text, size_t at, char stop) {
  while (at < text.size() && text[at] != stop && text[at] != '\n') at += text[at] == '\\' ? 2 : 1;
  return std::min(at, text.size());
}

// Whether the apostrophe at `at` lies within a number, as in 1'000.
bool IsDigitSeparator(std::string_view text, size_t at) {
  size_t start = at;
  while (start > 0 && IsWordChar(text[start - 1])) --start;
  const bool follows_separator = start >= 2 && text[start - 1] == '\'' && IsAlnum(text[start - 2]);
  return start < at && (IsDigit(text[start]) || follows_separator) && at + 1 < text.size() &&
         IsAlnum(text[at + 1]);
}

}  // namespace

size_t SkipCLiteralOrComment(const Source& source, size_t at) {
  const std::string_view text = source.text();
  if (const char c = source.text()[at]; c != '/' && c != '"' && c != '\'') return at;
  const std::string_view rest = text.substr(at);
  if (rest.starts_with("/*")) {
    const size_t close = text.find("*/", at + 2);
    if (close == std::string_view::npos) throw source.ErrorAt(at, "unterminated comment");
    return close + 2;
  }
  if (rest.starts_with("//")) return FindUnescaped(text, at, '\n');
  if (rest.starts_with('"') || (rest.starts_with('\'') && !IsDigitSeparator(text, at))) {
    const size_t close = FindUnescaped(text, at + 1, rest[0]);
    return text.substr(close).starts_with(rest[0]) ? close + 1 : close;
  }
  return at;
}

size_t SkipCBlock(const Source& source, size_t open) {
  const std::string_view text = source.text();
  size_t depth = 0;
  for (size_t at = open; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '{') ++depth;
    if (c == '}' && --depth == 0) return at + 1;
    if (c == '/' || c == '"' || c == '\'') at = std::max(at, SkipCLiteralOrComment(source, at) - 1);
  }
  throw source.ErrorAt(open, "missing '}' for this '{'");
}

size_t FindInCCode(const Source& source, size_t at, std::string_view terminator) {
  const std::string_view text = source.text();
  for (; at < text.size(); at = std::max(at + 1, SkipCLiteralOrComment(source, at))) {
    if (text.substr(at).starts_with(terminator)) return at;
  }
  return std::string_view::npos;
}

bool IsCIdentifier(std::string_view text) {
  return !text.empty() && !IsDigit(text[0]) && std::ranges::all_of(text, IsWordChar);
}

}  // namespace pwb
