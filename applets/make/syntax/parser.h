// Reads makefiles. There is no tree of a whole makefile, since what a line means depends on the
// variables that the lines before it have set. Each is carried out as it comes, as the first of
// these that it can be: a line of the open rule's recipe, an assignment, a conditional, another
// directive, or a rule.
#pragma once

#include <string>
#include <string_view>

#include "applets/make/syntax/conditionals.h"
#include "applets/make/syntax/context.h"
#include "applets/make/syntax/lines.h"
#include "applets/make/syntax/makefiles.h"
#include "applets/make/syntax/rule_parser.h"
#include "applets/make/syntax/statement.h"

namespace pwb::make {

// For one makefile, or the text of one $(eval).
class Parser {
 public:
  Parser(ParseContext context, Makefiles& makefiles, Lines lines)
      : context_(context),
        makefiles_(makefiles),
        lines_(lines),
        conditionals_(context.expander, context.console, lines_),
        rules_(context, makefiles, lines_) {}

  void Parse();

 private:
  void ParseLine(std::string_view line);
  void ParseStatement(std::string_view line, std::string_view statement);
  std::string JoinAndDropComment(std::string_view line) const;
  void Define(const Definition& definition);
  void Assign(const Assignment& assignment);
  std::string TakeDefineBody();
  bool ParseDirective(std::string_view word, std::string_view rest);
  void SetExports(std::string_view names, Export exported);
  void SetSearchPath(std::string_view text);
  [[gnu::cold]] Error WithExcerpt(const Error& error, std::string_view line) const;

  ParseContext context_;
  Makefiles& makefiles_;
  Lines lines_;
  Conditionals conditionals_;
  RuleParser rules_;
};

}  // namespace pwb::make
