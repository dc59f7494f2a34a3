// The little that lex needs to know about the C code that it copies.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "applets/lex/base/specification.h"
#include "core/lang/cursor.h"

namespace pwb::lex {

// Adds `code` to the last of `pieces` if it directly follows it, so that no `#line` comes between
// lines that a backslash joins.
void AppendCode(std::vector<Excerpt>& pieces, const Excerpt& code);

// The words and single other characters of C code, without its comments and white space. A string
// or character constant is one token.
class CodeTokens {
 public:
  explicit CodeTokens(const Excerpt& code);

  std::string_view Next();  // Empty at the end.
  // After a `#`: passes over the rest of the directive.
  void SkipDirective();
  SourceLocation PlaceOf(std::string_view token) const;

 private:
  const Source& source_;
  Cursor cursor_;  // Over the source up to the end of the code, so its offsets are the source's.
};

bool IsUtf8(std::string_view text);

// With `next`, only where that token follows the word.
bool Mentions(const Excerpt& code, std::string_view word, std::string_view next = {});
bool AnyMentions(std::span<const Excerpt> pieces, std::string_view word,
                 std::string_view next = {});

// Whether code at file scope declares or defines a function of that name.
bool DeclaresFunction(std::span<const Excerpt> pieces, std::string_view name);

// Whether it has nothing but braces and semicolons.
bool DoesNothing(const Excerpt& code);

}  // namespace pwb::lex
