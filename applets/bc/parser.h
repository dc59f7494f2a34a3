// Statements and definitions, by recursive descent.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/bc/expression_parser.h"
#include "applets/bc/lexer.h"
#include "applets/bc/tree.h"
#include "core/base/hash_map.h"

namespace pwb::bc {

// What is run at a time: the statements up to the end of a line or of a definition.
struct Item {
  std::vector<Statement> statements;
  std::optional<Definition> definition;
};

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
  std::optional<Statement> ParseKeywordStatement(int line);
  Statement ParseBody();
  Statement ParseIf(int line);
  Statement ParseWhile(int line);
  Statement ParseFor(int line);
  Statement ParsePrint(int line);
  Statement ParseReturn(int line);
  Statement ParseLoopExit(Statement::Kind kind, int line);
  bool HasPart(std::string_view closer);
  bool AtSeparator();
  void SkipNewlines();

  Lexer& lexer_;
  ExpressionParser expressions_;
  const Definition* function_ = nullptr;
  bool in_loop_ = false;
};

}  // namespace pwb::bc
