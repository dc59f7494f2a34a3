#pragma once

#include "applets/awk/syntax/expression_parser.h"

namespace pwb::awk {

class StatementParser {
 public:
  StatementParser(TokenStream& tokens, Ast& ast)
      : tokens_(tokens), ast_(ast), expressions_(tokens, ast) {}

  Node* ParseBlock();
  // One that has a line of its own in a profile.
  Node* ParseCountedBlock();
  // What a rule without an action does.
  Node* PrintRecord(SourceLocation location);

 private:
  bool AtStatementEnd() const;
  void SkipTerminators();
  void EndStatement();
  Node* ParseStatement();
  Node* ParseCounted(SourceLocation location);
  Node* ParseBody();
  Node* ParseSimple();
  Node* ParseCondition();
  Node* ParseIf(SourceLocation location);
  Node* ParseDo(SourceLocation location);
  Node* ParseFor(SourceLocation location);
  Node* TryParseSwitch();
  Node* ParseCase();
  Node* ParsePrint(Kind kind, SourceLocation location);
  Node* ParseDelete(SourceLocation location);

  TokenStream& tokens_;
  Ast& ast_;
  ExpressionParser expressions_;
};

}  // namespace pwb::awk
