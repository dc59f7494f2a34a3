#pragma once

#include <span>
#include <string>
#include <string_view>

#include "applets/lex/base/specification.h"
#include "core/lang/cursor.h"
#include "core/lang/location.h"
#include "core/text/strings.h"

namespace pwb::lex {

// The size of the name that `text` starts with, or 0. Bytes above 127 count as letters.
size_t NameSize(std::string_view text);

// A place in the sources, which are read one after another. Each ends with a newline, and no
// pattern, action or comment runs on into the next.
class Input {
 public:
  explicit Input(std::span<const Source> sources)
      : sources_(sources), cursor_(sources.front().text()) {}

  // Moves on to the next source if this one is used up, and says whether any text is left.
  bool HasMore();

  // These look at the current source only.
  std::string_view rest() const { return cursor_.rest(); }
  SourceLocation here() const { return {&sources_.front(), cursor_.offset()}; }
  bool AtEnd() const { return cursor_.AtEnd(); }
  bool At(std::string_view text) const { return cursor_.At(text); }
  bool AtBlank() const { return At(" ") || At("\t"); }
  bool AtComment() const { return At("/*") || At("//"); }
  Error Unexpected(std::string_view wanted) const;

  bool Accept(std::string_view text) { return cursor_.Accept(text); }
  Excerpt Take(size_t size);
  Excerpt TakeWhile(bool (*test)(char));
  Excerpt TakeUntilAnyOf(std::string_view stops) { return Take(rest().find_first_of(stops)); }
  Excerpt TakeLine();  // With its newline.
  Excerpt TakeName() { return Take(NameSize(rest())); }
  // Through the first newline that is outside comments.
  Excerpt TakeCodeLine();
  // Through the first newline that is outside comments and braces.
  Excerpt TakeAction();
  // At `%{`: the lines up to one that starts with `%}`. The rest of both their lines is dropped.
  Excerpt TakeCodeBlock();
  // At `%{`: what lies between it and its `%}`, which may be anywhere on a line.
  Excerpt TakeEnclosedCode();
  // At the `{` of `%top`: what lies between it and its `}`.
  Excerpt TakeTopCode();

  void SkipBlanks() { cursor_.SkipWhile(IsBlank); }
  void SkipWhiteSpace() { cursor_.SkipWhile(IsSpace); }
  void SkipBlanksAndComments();
  // Skips a newline, and before it nothing but blanks and comments.
  void EndLine();

 private:
  enum class Braces : bool { kIgnore, kBalance };

  Excerpt TakeCode(Braces braces);
  // The text from here to the mark at `close`, without the marks at its two ends.
  Excerpt TakeBetweenMarks(size_t mark_size, size_t close);

  std::span<const Source> sources_;  // From the current one on.
  Cursor cursor_;
};

}  // namespace pwb::lex
