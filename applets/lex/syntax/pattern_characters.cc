// The part of PatternParser that reads single characters and sets of them.
#include <algorithm>

#include "applets/lex/syntax/pattern_parser.h"
#include "applets/lex/syntax/user_code.h"
#include "core/base/concat.h"
#include "core/bytes/byte_set.h"
#include "core/lang/location.h"
#include "core/text/escape.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::lex {
namespace {

constexpr std::string_view kUnicodeHint = "; for whole characters, use %option unicode";

bool AtEndOfLine(const regex::PatternCursor& cursor) {
  return cursor.rest().empty() || cursor.rest()[0] == '\n';
}

// Whether a range means the same in every character set.
bool IsPortableRange(CodeRange range) {
  return std::ranges::any_of(
      std::array{CharClass::kDigit, CharClass::kLower, CharClass::kUpper}, [range](CharClass kind) {
        return InCharClass(kind, range.first) && InCharClass(kind, range.last);
      });
}

}  // namespace

regex::Node PatternParser::ParseString() {
  const SourceLocation open = Here();
  cursor().Skip(1);
  std::vector<regex::Node> characters;
  while (!cursor().Accept("\"")) {
    if (AtEndOfLine(cursor())) throw open.SyntaxError("missing closing quote");
    characters.push_back(ParseCharacter());
  }
  return regex::Node::Concat(std::move(characters));
}

regex::Node PatternParser::ParseCharacter() {
  const char32_t code = TakeCharacter();
  const bool is_one_byte = code < 0x80 && !flags_.caseless && !definitions_.character_table;
  if (is_one_byte && specification_.settings.takes_fast_paths) {
    return regex::Node::Bytes(ByteSet::Of(code));
  }
  regex::CharSet set(syntax_.encoding);
  set.Add(code);
  return regex::Node::Chars(AsInInput(std::move(set)));
}

// sets: bracket {('{-}' | '{+}') bracket}
regex::Node PatternParser::ParseSets() {
  regex::CharSet set = TakeBracket();
  while (Peek() == '{') {
    const bool subtracts = cursor().Accept("{-}");
    if (!subtracts && !cursor().Accept("{+}")) break;
    if (Peek() != '[') throw Here().SyntaxError("expected '[' after a set operator");
    if (subtracts) {
      set.Remove(TakeBracket());
    } else {
      set.Add(TakeBracket());
    }
  }
  return regex::Node::Chars(set);
}

regex::Node PatternParser::AnyCharacter() const {
  regex::CharSet set(syntax_.encoding);
  if (!flags_.dot_takes_newline) set.Add(specification_.newline);
  set.Negate();
  return regex::Node::Chars(set);
}

char32_t PatternParser::TakeCharacter() {
  if (!cursor().Accept("\\")) return cursor().TakeChar();
  if (AtEndOfLine(cursor())) throw Here().SyntaxError("a pattern ends in a backslash");
  if (syntax_.encoding == regex::Encoding::kUtf8 && cursor().Accept("u{")) return TakeCodePoint();
  const std::optional<char32_t> escaped = cursor().TakeEscapedChar();
  return escaped ? *escaped : cursor().TakeChar();
}

// After `\u{`.
char32_t PatternParser::TakeCodePoint() {
  std::string_view rest = cursor().rest();
  constexpr int kMostDigits = 6;  // As in 10FFFF.
  const std::optional<char32_t> code = TakeDigits(rest, 16, kMostDigits);
  if (!code || !ConsumePrefix(rest, "}") || *code > kLastCodePoint || IsSurrogate(*code)) {
    throw Here().SyntaxError("expected the hexadecimal code of a character in \\u{...}");
  }
  cursor().Skip(cursor().rest().size() - rest.size());
  return *code;
}

regex::CharSet PatternParser::TakeBracket() {
  const SourceLocation open = Here();
  cursor().Skip(1);
  const bool negated = cursor().Accept("^");
  regex::CharSet set(syntax_.encoding);
  std::string_view wide_letter;
  do {
    if (AtEndOfLine(cursor())) throw open.SyntaxError("missing ']' for this '['");
    if (wide_letter.empty()) wide_letter = WideLetterAhead();
    if (!TakeNamedClass(set)) TakeRange(set);
  } while (!cursor().Accept("]"));
  if (!wide_letter.empty()) {
    specification_.warnings.push_back({open, Concat("this class takes each byte of '", wide_letter,
                                                    "' by itself", kUnicodeHint)});
  }
  set = AsInInput(std::move(set));
  if (negated) set.Negate();
  return set;
}

// Takes `[:name:]` or `[:^name:]`, if that is next.
bool PatternParser::TakeNamedClass(regex::CharSet& set) {
  std::string_view rest = cursor().rest();
  if (!ConsumePrefix(rest, "[:")) return false;
  const bool negated = ConsumePrefix(rest, "^");
  std::string name;
  for (; !rest.empty() && IsAlpha(rest[0]); rest.remove_prefix(1)) name += ToLower(rest[0]);
  if (name.empty() || !ConsumePrefix(rest, ":]")) return false;
  const std::optional<CharClass> named = FindCharClass(name);
  if (!named) throw Here().SyntaxError(Concat("unknown character class [:", name, ":]"));
  cursor().Skip(cursor().rest().size() - rest.size());

  regex::CharSet members(syntax_.encoding);
  members.Add(*named);
  if (flags_.caseless) members.AddOtherCases();
  if (negated) members.Negate();
  set.Add(members);
  return true;
}

// Takes one character, or two with a dash between them, in either order.
void PatternParser::TakeRange(regex::CharSet& set) {
  const SourceLocation start = Here();
  const char32_t first = TakeCharacter();
  const std::string_view rest = cursor().rest();
  if (rest.size() < 2 || rest[1] == ']' || rest[1] == '\n' || !cursor().Accept("-")) {
    return set.Add(first);
  }
  const char32_t last = TakeCharacter();
  const CodeRange range{std::min(first, last), std::max(first, last)};
  if (IsRawByte(range.first) != IsRawByte(range.last) && range.first >= 0x80) {
    throw start.SyntaxError("a range between a byte and a character; write \\u{...} for both");
  }
  if (specification_.settings.traditional && !IsPortableRange(range)) {
    specification_.warnings.push_back({start, "non-portable character range"});
  }
  set.Add(range);
}

// What the characters of a pattern match: their other cases too, and in the codes of `%T`.
regex::CharSet PatternParser::AsInInput(regex::CharSet set) const {
  if (flags_.caseless) set.AddOtherCases();
  if (!definitions_.character_table) return set;
  regex::CharSet translated(syntax_.encoding);
  for (const CodeRange range : set.ranges()) {
    for (char32_t code = range.first; code <= range.last; ++code) {
      translated.Add((*definitions_.character_table)[code]);
    }
  }
  return translated;
}

// A character of several bytes that is next, in a source that has not said that it means bytes. Two
// letters of a one-byte code can look like one, so the whole source must be UTF-8.
std::string_view PatternParser::WideLetterAhead() {
  const std::string_view rest = cursor().rest();
  if (IsAscii(rest[0]) || syntax_.encoding == regex::Encoding::kUtf8) return {};
  if (specification_.settings.unicode || definitions_.character_table) return {};
  if (!source_is_utf8_) source_is_utf8_ = IsUtf8(Here().source->text());
  const size_t size = DecodeChar(rest).size;
  return *source_is_utf8_ && size > 1 ? rest.substr(0, size) : std::string_view();
}

void PatternParser::WarnOfRepeatedLetter() {
  const std::string_view letter = WideLetterAhead();
  if (letter.empty()) return;
  const std::string_view after = cursor().rest().substr(letter.size());
  const bool has_count = after.size() > 1 && after[0] == '{' && IsDigit(after[1]);
  if (!has_count && (after.empty() || !Contains("*+?", after[0]))) return;
  specification_.warnings.push_back(
      {Here(),
       Concat('\'', after[0], "' applies only to the last byte of '", letter, '\'', kUnicodeHint)});
}

}  // namespace pwb::lex
