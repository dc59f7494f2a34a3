#include "core/regex/pattern_cursor.h"

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/escape.h"
#include "core/text/utf8.h"

namespace pwb::regex {

DecodedChar PatternCursor::DecodeAndNote(std::string_view text) {
  repertoire_.names_non_ascii |= !IsAscii(text[0]);
  return DecodeChar(text, syntax_.encoding == Encoding::kUtf8);
}

char32_t PatternCursor::TakeChar() {
  PWB_CHECK(!AtEnd());
  const DecodedChar c = DecodeAndNote(rest());
  Skip(c.size);
  return c.code;
}

std::optional<char32_t> PatternCursor::TakeEscapedChar() {
  if (syntax_.dialect == Dialect::kEmacs) return std::nullopt;
  const std::optional<char> byte =
      TakeWith(syntax_.dialect == Dialect::kAwk ? TakeCEscape : TakeSedEscape);
  if (!byte) return std::nullopt;
  return DecodeAndNote({&*byte, 1}).code;
}

// The name in `[:name:]`, `[.name.]` or `[=name=]`, after its opening.
std::string_view PatternCursor::TakeDelimitedName(char delimiter) {
  const size_t end = rest().find(Concat(delimiter, ']'), 1);
  if (end == std::string_view::npos)
    throw Error(ErrorKind::kSyntax, "unmatched [ in regular expression");
  const std::string_view name = rest().substr(0, end);
  Skip(end + 2);
  return name;
}

char32_t PatternCursor::TakeBracketChar() {
  if (At("[.") || At("[=")) {
    const char delimiter = rest()[1];
    Skip(2);
    const std::string_view name = TakeDelimitedName(delimiter);
    const auto [code, size] = DecodeAndNote(name);
    if (size != name.size())
      throw Error(ErrorKind::kSyntax, "invalid collating element in regular expression");
    return code;
  }
  if (rest().size() < 2 || !syntax_.escapes_in_brackets || !Accept("\\")) return TakeChar();
  if (const std::optional<char32_t> code = TakeEscapedChar()) return *code;
  if (syntax_.dialect == Dialect::kAwk) return TakeChar();
  // Elsewhere a backslash is itself, and the second of a pair starts no escape.
  if (At('\\') && !At("\\-")) Skip(1);
  return '\\';
}

void PatternCursor::TakeBracketItem(CharSet& set) {
  const bool emacs = syntax_.dialect == Dialect::kEmacs;
  if (!emacs && Accept("[:")) {
    const std::string_view name = TakeDelimitedName(':');
    const std::optional<CharClass> named = FindCharClass(name);
    if (!named)
      throw Error(ErrorKind::kSyntax,
                  Concat("invalid character class [:", name, ":] in regular expression"));
    NoteDependenceOnEncoding();
    return set.Add(*named);
  }
  const char32_t first = TakeBracketChar();
  // As in gawk, three dashes that could make no range stand for one.
  if (syntax_.dialect == Dialect::kAwk && first > U'-' && Accept("---")) set.Add(U'-');
  if (rest().size() < 2 || rest()[1] == ']' || !Accept("-")) return set.Add(first);
  const char32_t last = TakeBracketChar();
  if (first <= last) {
    set.Add({first, last});
  } else if (!emacs) {
    throw Error(ErrorKind::kSyntax, "invalid range end in regular expression");
  }
}

void PatternCursor::AddLineEnds(CharSet& set) const {
  set.Add(U'\n');
  set.Add(static_cast<uint8_t>(syntax_.line_end));
}

// `[:digit:]` is a valid set of five characters, but it is never what was meant.
void PatternCursor::RefuseBareClass() const {
  if (!At(':')) return;
  const std::string_view inside = rest().substr(0, rest().find(']'));
  const bool has_name = inside.find_first_not_of(':') != std::string_view::npos;
  if (has_name && inside.ends_with(':') && inside.find_first_of("-[") == std::string_view::npos)
    throw Error(ErrorKind::kSyntax,
                Concat("character class syntax is [[", inside, "]], not [", inside, ']'));
}

CharSet PatternCursor::TakeBracket() {
  CharSet set(syntax_.encoding);
  const bool negated = Accept("^");
  if (syntax_.refuses_bare_classes) RefuseBareClass();
  do {
    if (AtEnd()) throw Error(ErrorKind::kSyntax, "unmatched [ in regular expression");
    TakeBracketItem(set);
  } while (!Accept("]"));
  if (syntax_.ignore_case) set.AddOtherCases();
  if (!negated) return set;
  NoteDependenceOnEncoding();
  if (syntax_.multiline && syntax_.dialect != Dialect::kEmacs) AddLineEnds(set);
  set.Negate();
  return set;
}

}  // namespace pwb::regex
