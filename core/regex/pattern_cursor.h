// The characters of a pattern: literals, escapes that stand for one, and bracket expressions.
#pragma once

#include <optional>
#include <string_view>

#include "core/regex/char_set.h"
#include "core/regex/syntax.h"
#include "core/text/strings.h"

namespace pwb::regex {

class PatternCursor {
 public:
  PatternCursor(std::string_view pattern, const Syntax& syntax) : rest_(pattern), syntax_(syntax) {}

  std::string_view rest() const { return rest_; }
  void Skip(size_t size) { rest_.remove_prefix(size); }
  bool Take(std::string_view text) { return ConsumePrefix(rest_, text); }

  char32_t TakeChar();
  // After a backslash: the character of an escape such as `\n` or `\x41`, if one is next.
  std::optional<char32_t> TakeEscapedChar();
  // After a `[`: the set, with case folded if that is asked for.
  CharSet TakeBracket();
  // Adds what `.` and `[^...]` do not match in a multiline pattern.
  void AddLineEnds(CharSet& set) const;

 private:
  void RefuseBareClass() const;
  std::string_view TakeDelimitedName(char delimiter);
  char32_t TakeBracketChar();
  void TakeBracketItem(CharSet& set);

  std::string_view rest_;
  const Syntax& syntax_;
};

}  // namespace pwb::regex
