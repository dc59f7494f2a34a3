#pragma once

#include <span>
#include <string>
#include <string_view>

#include "applets/lex/specification.h"

namespace pwb::lex {

// The size of the name that `text` starts with, or 0. Bytes above 127 count as letters.
size_t NameSize(std::string_view text);

// A place in the sources, which are read one after another. Each ends with a newline, and no
// pattern, action or comment runs on into the next.
class Input {
 public:
  explicit Input(std::span<const Source> sources)
      : sources_(sources), rest_(sources.front().text()) {}

  // Moves on to the next source if this one is used up, and says whether any text is left.
  bool HasMore();

  // These look at the current source only.
  std::string_view rest() const { return rest_; }
  Excerpt here() const { return {&sources_.front(), rest_}; }
  bool At(std::string_view text) const { return rest_.starts_with(text); }
  bool AtBlank() const { return At(" ") || At("\t"); }
  bool AtComment() const { return At("/*") || At("//"); }
  Error Unexpected(std::string_view wanted) const;

  bool Take(std::string_view text);
  Excerpt Take(size_t size);
  Excerpt TakeLine();  // With its newline.
  Excerpt TakeName() { return Take(NameSize(rest_)); }
  // Through the first newline that is outside comments.
  Excerpt TakeCodeLine();
  // Through the first newline that is outside comments and braces.
  Excerpt TakeAction();
  // At `%{`: the lines up to one that starts with `%}`. The rest of both their lines is dropped.
  Excerpt TakeCodeBlock();
  // At `%{` or `{`: what lies between it and its `%}` or `}`, which may be anywhere on a line.
  Excerpt TakeEnclosedCode();

  void SkipBlanks();
  void SkipBlanksAndComments();
  // Skips a newline, and before it nothing but blanks and comments.
  void EndLine();

 private:
  enum class Braces : bool { kIgnore, kBalance };

  Excerpt TakeCode(Braces braces);

  std::span<const Source> sources_;  // From the current one on.
  std::string_view rest_;
};

}  // namespace pwb::lex
