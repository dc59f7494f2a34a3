#include "applets/csh/base/pattern.h"

#include <algorithm>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/failure.h"
#include "core/os/glob.h"

namespace pwb::csh {
namespace {

constexpr ByteTable kWildcardsAndBraces("*?[{");
constexpr ByteTable kNeedEscape("*?[{},~=\\");
// Each pair of braces can double the words, so a short pattern could use up all memory. This counts
// the overhead of each word too.
constexpr size_t kMostBraceBytes = size_t{256} << 20;

size_t FindOpenBrace(std::string_view pattern) {
  if (pattern == "{" || pattern == "{}") return std::string_view::npos;
  for (size_t i = 0; i < pattern.size(); i = NextInPattern(pattern, i)) {
    if (pattern[i] == '{') return i;
  }
  return std::string_view::npos;
}

// The offsets of the opening brace, its commas and its closing brace; empty if it is not closed.
std::vector<size_t> FindAlternatives(std::string_view pattern, size_t open) {
  std::vector<size_t> bounds{open};
  size_t depth = 0;
  for (size_t i = open + 1; i < pattern.size(); i = NextInPattern(pattern, i)) {
    if (depth == 0 && (pattern[i] == ',' || pattern[i] == '}')) bounds.push_back(i);
    if (pattern[i] == '{') ++depth;
    if (pattern[i] != '}') continue;
    if (depth == 0) return bounds;
    --depth;
  }
  return {};
}

}  // namespace

bool IsPattern(std::string_view text) { return kWildcardsAndBraces.OccursIn(text); }

std::string PatternOf(const Field& field) {
  std::string pattern;
  for (size_t i = 0; i < field.text.size(); ++i) {
    const char c = field.text[i];
    const bool live = field.marks != nullptr && field.marks[i] == Mark::kPattern && c != '\\';
    if (!live && kNeedEscape.Has(c)) pattern += '\\';
    pattern += c;
  }
  return pattern;
}

std::string EscapePattern(std::string_view text) { return PatternOf({text}); }

std::string UnescapePattern(std::string_view pattern) {
  std::string text;
  for (size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '\\' && i + 1 < pattern.size()) ++i;
    text += pattern[i];
  }
  return text;
}

// The first braces of a word are replaced by each alternative in turn, and each result is treated
// likewise. A stack in place of recursion keeps the written order at any depth.
std::vector<std::string> ExpandBraces(std::string_view pattern) {
  std::vector<std::string> results;
  std::vector<std::string> pending{std::string(pattern)};  // The next is last.
  size_t bytes = 0;
  while (!pending.empty()) {
    std::string word = std::move(pending.back());
    pending.pop_back();
    const size_t open = FindOpenBrace(word);
    if (open == std::string::npos) {
      results.push_back(std::move(word));
      continue;
    }
    const std::vector<size_t> bounds = FindAlternatives(word, open);
    if (bounds.empty()) FailSyntax("Missing '}'.");
    const std::string_view all = word;
    for (size_t i = bounds.size() - 1; i > 0; --i) {
      const std::string_view choice = all.substr(bounds[i - 1] + 1, bounds[i] - bounds[i - 1] - 1);
      pending.push_back(Concat(all.substr(0, open), choice, all.substr(bounds.back() + 1)));
      bytes += sizeof(std::string) + pending.back().size();
      if (bytes > kMostBraceBytes) FailWith(ErrorKind::kLimit, {"Too many words from braces."});
    }
  }
  return results;
}

bool Matches(std::string_view pattern, std::string_view text, bool utf8) {
  if (!IsPattern(pattern)) return pattern == text;
  const bool negated = ConsumePrefix(pattern, "^");
  if (pattern.find_first_of("\\{") == std::string_view::npos)
    return GlobMatch(pattern, text, utf8) != negated;
  std::string escaped;
  for (const char c : pattern) escaped.append(c == '\\' ? 2 : 1, c);
  const size_t open = FindOpenBrace(escaped);
  if (open == std::string::npos || FindAlternatives(escaped, open).empty())
    return GlobMatch(escaped, text, utf8) != negated;
  const auto matches = [&](const std::string& one) { return GlobMatch(one, text, utf8); };
  return std::ranges::any_of(ExpandBraces(escaped), matches) != negated;
}

}  // namespace pwb::csh
