// Parses the pattern of a rule into the regular expression tree.
//
// It is recursive descent, with a function for each level of the grammar. What sets lex's patterns
// apart is `{name}`. A definition is not parsed where it stands but at each use, by pushing its
// text as a *frame*, since its meaning depends on the use: on the flags in force, and on whether it
// counts as a group or is inserted as bare text. Peek() moves between frames and passes over
// comments, so the grammar's functions see one stream of bytes.
//
// The bottom frame is the rule's own text, and no definition is on the stack twice.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "applets/lex/base/specification.h"
#include "applets/lex/syntax/definitions.h"
#include "applets/lex/syntax/input.h"
#include "core/base/check.h"
#include "core/lang/location.h"
#include "core/regex/pattern_cursor.h"

namespace pwb::lex {

// How much text the uses of definitions may stand for in all. Nesting can double it at each level.
inline constexpr size_t kMostExpandedBytes = size_t{2} << 20;

class PatternParser {
 public:
  PatternParser(const Definitions& definitions, Specification& specification);

  // Takes a pattern off `input`, up to the white space that ends it.
  Pattern Parse(Input& input);

 private:
  // The rule's own text, or that of a definition which is being read in place of its name.
  struct Frame {
    const Source* source;
    regex::PatternCursor cursor;
    const Excerpt* definition;
    bool is_group;  // Otherwise reading goes on below when the text ends.
  };

  // What `(?isx:...)` changes.
  struct Flags {
    bool caseless = false;
    bool dot_takes_newline = false;
    bool ignores_space = false;
  };

  static constexpr int kEnd = -1;

  // pattern_text.cc: the text, with definitions put in and comments left out.
  regex::PatternCursor& cursor() {
    PWB_CHECK(!frames_.empty());
    return frames_.back().cursor;
  }
  SourceLocation Here() const;
  int Peek();
  bool Accept(char c);
  bool SkipComment();
  bool AtLineEndAnchor();
  const Excerpt* DefinitionAhead() const;
  bool IsInsertedAsText(const Excerpt& definition) const;
  void EnterDefinition(const Excerpt& definition);
  void WarnOfLookalike();
  Error Unexpected();

  // pattern_parser.cc: the operators.
  Pattern ParsePattern();
  regex::Node ParseAlternatives();
  regex::Node ParseSequence();
  regex::Node ParseInterval(regex::Node operand);
  uint32_t TakeCount();
  regex::Node ParseAtom();
  regex::Node ParseNested();
  regex::Node ParseGroup();
  void ParseFlags();
  regex::Node ParseDefinition();

  // pattern_characters.cc: single characters and sets of them.
  regex::Node ParseString();
  regex::Node ParseCharacter();
  regex::Node ParseSets();
  regex::Node AnyCharacter() const;
  char32_t TakeCharacter();
  char32_t TakeCodePoint();
  regex::CharSet TakeBracket();
  bool TakeNamedClass(regex::CharSet& set);
  void TakeRange(regex::CharSet& set);
  regex::CharSet AsInInput(regex::CharSet set) const;
  std::string_view WideLetterAhead();
  void WarnOfRepeatedLetter();

  const Definitions& definitions_;
  Specification& specification_;
  const regex::Syntax syntax_;
  std::vector<Frame> frames_;
  Flags flags_;
  uint32_t depth_ = 0;  // Of groups.
  size_t expanded_bytes_ = 0;
  std::optional<bool> source_is_utf8_;  // Found out when it first matters.
};

}  // namespace pwb::lex
