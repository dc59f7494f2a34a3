#include "core/regex/pattern_cursor.h"

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/escape.h"
#include "core/text/utf8.h"

namespace pwb::regex {

char32_t PatternCursor::TakeChar() {
  const DecodedChar c = DecodeChar(rest_, syntax_.encoding == Encoding::kUtf8);
  Skip(c.size);
  return c.code;
}

std::optional<char32_t> PatternCursor::TakeEscapedChar() {
  if (syntax_.dialect == Dialect::kEmacs) return std::nullopt;
  const std::optional<char> byte =
      syntax_.dialect == Dialect::kAwk ? TakeCEscape(rest_) : TakeSedEscape(rest_);
  if (!byte) return std::nullopt;
  return DecodeChar({&*byte, 1}, syntax_.encoding == Encoding::kUtf8).code;
}

// The name in `[:name:]`, `[.name.]` or `[=name=]`, after its opening.
std::string_view PatternCursor::TakeDelimitedName(char delimiter) {
  const size_t end = rest_.find(Concat(delimiter, ']'), 1);
  if (end == std::string_view::npos) throw Error("unmatched [ in regular expression");
  const std::string_view name = rest_.substr(0, end);
  Skip(end + 2);
  return name;
}

char32_t PatternCursor::TakeBracketChar() {
  if (rest_.starts_with("[.") || rest_.starts_with("[=")) {
    const char delimiter = rest_[1];
    Skip(2);
    PatternCursor name(TakeDelimitedName(delimiter), syntax_);
    const char32_t code = name.TakeChar();
    if (!name.rest().empty()) throw Error("invalid collating element in regular expression");
    return code;
  }
  if (rest_.size() < 2 || !syntax_.escapes_in_brackets || !Take("\\")) return TakeChar();
  if (const std::optional<char32_t> code = TakeEscapedChar()) return *code;
  if (syntax_.dialect == Dialect::kAwk) return TakeChar();
  // Elsewhere a backslash is itself, and the second of a pair starts no escape.
  if (rest_.starts_with('\\') && !rest_.starts_with("\\-")) Skip(1);
  return '\\';
}

void PatternCursor::TakeBracketItem(CharSet& set) {
  const bool emacs = syntax_.dialect == Dialect::kEmacs;
  if (!emacs && Take("[:")) {
    const std::string_view name = TakeDelimitedName(':');
    const std::optional<CharClass> named = FindCharClass(name);
    if (!named) throw Error(Concat("invalid character class [:", name, ":] in regular expression"));
    return set.Add(*named);
  }
  const char32_t first = TakeBracketChar();
  if (rest_.size() < 2 || rest_[1] == ']' || !Take("-")) return set.Add(first);
  const char32_t last = TakeBracketChar();
  if (first <= last) {
    set.Add({first, last});
  } else if (!emacs) {
    throw Error("invalid range end in regular expression");
  }
}

void PatternCursor::AddLineEnds(CharSet& set) const {
  set.Add(U'\n');
  set.Add(static_cast<uint8_t>(syntax_.line_end));
}

// `[:digit:]` is a valid set of five characters, but it is never what was meant.
void PatternCursor::RefuseBareClass() const {
  if (!rest_.starts_with(':')) return;
  const std::string_view inside = rest_.substr(0, rest_.find(']'));
  const bool has_name = inside.find_first_not_of(':') != std::string_view::npos;
  if (has_name && inside.ends_with(':') && inside.find_first_of("-[") == std::string_view::npos)
    throw Error(Concat("character class syntax is [[", inside, "]], not [", inside, ']'));
}

CharSet PatternCursor::TakeBracket() {
  CharSet set(syntax_.encoding);
  const bool negated = Take("^");
  if (syntax_.refuses_bare_classes) RefuseBareClass();
  do {
    if (rest_.empty()) throw Error("unmatched [ in regular expression");
    TakeBracketItem(set);
  } while (!Take("]"));
  if (syntax_.ignore_case) set.AddOtherCases();
  if (!negated) return set;
  if (syntax_.multiline && syntax_.dialect != Dialect::kEmacs) AddLineEnds(set);
  set.Negate();
  return set;
}

}  // namespace pwb::regex
