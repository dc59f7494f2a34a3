// The characters of a pattern: literals, escapes that stand for one, and bracket expressions.
#pragma once

#include <optional>
#include <string_view>

#include "core/lang/cursor.h"
#include "core/regex/char_set.h"
#include "core/regex/syntax.h"
#include "core/text/utf8.h"

namespace pwb::regex {

class PatternCursor : public Cursor {
 public:
  PatternCursor(std::string_view pattern, const Syntax& syntax)
      : Cursor(pattern), syntax_(syntax), repertoire_{.depends_on_encoding = syntax.ignore_case} {}

  // Not at the end.
  char32_t TakeChar();
  // After a backslash: the character of an escape such as `\n` or `\x41`, if one is next.
  std::optional<char32_t> TakeEscapedChar();
  // After a `[`: the set, with case folded if that is asked for.
  CharSet TakeBracket();
  // Adds what `.` and `[^...]` do not match in a multiline pattern.
  void AddLineEnds(CharSet& set) const;

  // Of all that has been taken.
  Repertoire repertoire() const { return repertoire_; }
  void NoteDependenceOnEncoding() { repertoire_.depends_on_encoding = true; }

 private:
  DecodedChar DecodeAndNote(std::string_view text);
  void RefuseBareClass() const;
  std::string_view TakeDelimitedName(char delimiter);
  char32_t TakeBracketChar();
  void TakeBracketItem(CharSet& set);

  const Syntax& syntax_;
  Repertoire repertoire_;
};

}  // namespace pwb::regex
