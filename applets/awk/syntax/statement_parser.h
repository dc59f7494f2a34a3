#pragma once

#include "applets/awk/syntax/expression_parser.h"

namespace pwb::awk {

class StatementParser {
 public:
  StatementParser(TokenStream& tokens, Ast& ast)
      : tokens_(tokens), ast_(ast), expressions_(tokens, ast) {}

  Node* ParseBlock();
  // What a rule without an action does.
  Node* PrintRecord(Location location);

 private:
  bool AtStatementEnd() const;
  void SkipTerminators();
  void EndStatement();
  Node* ParseStatement();
  Node* ParseBody();
  Node* ParseSimple();
  Node* ParseCondition();
  Node* ParseIf(Location location);
  Node* ParseDo(Location location);
  Node* ParseFor(Location location);
  Node* TryParseSwitch();
  Node* ParseCase();
  Node* ParsePrint(Kind kind, Location location);
  Node* ParseDelete(Location location);

  TokenStream& tokens_;
  Ast& ast_;
  ExpressionParser expressions_;
};

}  // namespace pwb::awk
