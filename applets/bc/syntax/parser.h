// Statements and definitions, by recursive descent.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/bc/syntax/expression_parser.h"
#include "applets/bc/syntax/lexer.h"
#include "applets/bc/syntax/tree.h"
#include "core/base/hash_map.h"

namespace pwb::bc {

class Parser {
 public:
  explicit Parser(Lexer& lexer) : lexer_(lexer), expressions_(lexer) {}

  // False at the end of the input. If it throws, `item` has the statements that were complete, and
  // the name of any definition that was begun.
  bool ParseItem(Item& item);

 private:
  void ParseDefinition(Item& item);
  void ParseLocals(Definition& definition, bool are_parameters, StringSet& declared);
  Local ParseLocal(bool is_parameter);
  std::vector<Statement> ParseRestOfBlock();
  Statement ParseStatement();
  std::optional<Statement> ParseKeywordStatement(LineLocation where);
  Statement ParseBody();
  Statement ParseIf(LineLocation where);
  Statement ParseWhile(LineLocation where);
  Statement ParseFor(LineLocation where);
  Statement ParsePrint(LineLocation where);
  Statement ParseReturn(LineLocation where);
  Statement ParseLoopExit(Statement::Kind kind, LineLocation where);
  bool HasPart(std::string_view closer);
  bool AtSeparator();
  void SkipNewlines();

  Lexer& lexer_;
  ExpressionParser expressions_;
  const Definition* function_ = nullptr;
  bool in_loop_ = false;
};

}  // namespace pwb::bc
