#include "applets/awk/run/patterns.h"

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

constexpr size_t kMostRemembered = 2000;
constexpr size_t kLongestQuoted = 80;

// Whether the pattern names only ASCII characters, and yet may match others.
bool HasOnlyUnnamedWideCharacters(std::string_view pattern, bool ignores_case) {
  bool may_match_wide = ignores_case;
  for (; !pattern.empty(); pattern.remove_prefix(1)) {
    const bool is_escaped = pattern.size() > 1 && ConsumePrefix(pattern, "\\");
    const char c = pattern[0];
    if (!IsAscii(c) || (is_escaped && (IsDigit(c) || c == 'x' || c == 'u'))) return false;
    may_match_wide |= is_escaped
                          ? Contains("sSwW<>yB", c)
                          : c == '.' || pattern.starts_with("[^") || pattern.starts_with("[:");
  }
  return may_match_wide;
}

}  // namespace

Matcher Patterns::MatcherFor(const Value& pattern) {
  if (settings_.utf8 && HasOnlyUnnamedWideCharacters(pattern.text(), ignores_case_))
    return {.regex = Compile(pattern.text(), false), .pattern = pattern};
  return {.regex = Compile(pattern.text())};
}

SharedRegex Patterns::Compile(std::string_view pattern, bool utf8) {
  StringMap<SharedRegex>& known = known_[(utf8 ? 2 : 0) + (ignores_case_ ? 1 : 0)];
  if (const auto found = known.find(pattern); found != known.end()) return found->second;
  // Dropping any one, rather than the oldest, still serves a cycle through slightly too many.
  if (known.size() >= kMostRemembered) known.erase(known.begin());
  const regex::Syntax syntax{.dialect = regex::Dialect::kAwk,
                             .encoding = utf8 ? regex::Encoding::kUtf8 : regex::Encoding::kBytes,
                             .ignore_case = ignores_case_,
                             .intervals = !settings_.traditional};
  try {
    SharedRegex compiled = std::make_shared<regex::Regex>(pattern, syntax);
    return known.try_emplace(std::string(pattern), std::move(compiled)).first->second;
  } catch (const Error& error) {
    throw Error(Concat(error.message(), ": /", pattern.substr(0, kLongestQuoted),
                       pattern.size() > kLongestQuoted ? ".../" : "/"));
  }
}

Splitter Patterns::SplitterFor(const Value& separator, bool newline_separates) {
  Text text = separator.text();
  if (text.empty()) return Splitter::IntoCharacters(settings_.utf8);
  if (separator.tag() == Value::kRegex) {
    const bool is_one_byte = text.size() == 1 && Contains(" \t!\"#%&',-:;<=>@_`~", text[0]);
    return is_one_byte ? Splitter::AtByte(text[0], text[0]) : Splitter::AtMatches(Compile(text));
  }
  if (settings_.traditional) text = text.Slice(0, DecodeChar(text, settings_.utf8).size);
  if (text == " ") return {};
  if (text.size() == 1) return Splitter::AtByte(text[0], newline_separates ? '\n' : text[0]);
  const bool is_one_character = DecodeChar(text, settings_.utf8).size == text.size();
  return Splitter::AtMatches(
      Compile(Concat(std::string_view(text), is_one_character && newline_separates ? "|\n" : "")));
}

RecordSeparator Patterns::RecordSeparatorFor(Text separator) {
  if (settings_.csv) return {.kind = RecordSeparator::Kind::kCsv};
  if (separator.empty()) return {.kind = RecordSeparator::Kind::kParagraph};
  if (separator.size() == 1) return {.byte = separator[0]};
  return {.kind = RecordSeparator::Kind::kRegex, .regex = Compile(separator)};
}

}  // namespace pwb::awk
