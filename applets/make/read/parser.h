#pragma once

#include <string>
#include <string_view>

#include "applets/make/read/conditionals.h"
#include "applets/make/read/lines.h"
#include "applets/make/read/makefiles.h"
#include "applets/make/read/rule_parser.h"
#include "applets/make/read/statement.h"

namespace pwb::make {

// Reads one makefile, or the text of one $(eval), and carries out each line as it comes.
class Parser {
 public:
  Parser(Makefiles& makefiles, Lines lines)
      : makefiles_(makefiles),
        expander_(makefiles.expander()),
        lines_(lines),
        conditionals_(expander_, lines_),
        rules_(makefiles, lines_) {}

  void Parse();

 private:
  void ParseLine(std::string_view line);
  void ParseStatement(std::string_view line, std::string_view statement);
  std::string JoinAndDropComment(std::string_view line) const;
  void Define(const Definition& definition);
  std::string TakeDefineBody();
  bool ParseDirective(std::string_view word, std::string_view rest);
  void SetExports(std::string_view names, Export exported);
  void SetSearchPath(std::string_view text);
  [[gnu::cold]] Error WithExcerpt(const Error& error, std::string_view line) const;

  Makefiles& makefiles_;
  Expander& expander_;
  Lines lines_;
  Conditionals conditionals_;
  RuleParser rules_;
};

}  // namespace pwb::make
