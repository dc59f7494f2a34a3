#pragma once

#include <string_view>
#include <vector>

#include "applets/awk/syntax/ast.h"
#include "applets/awk/syntax/token_stream.h"

namespace pwb::awk {

// Parses expressions by precedence climbing.
class ExpressionParser {
 public:
  ExpressionParser(TokenStream& tokens, Ast& ast) : tokens_(tokens), ast_(ast) {}

  Node* Parse();
  // Outside parentheses, `>`, `|` and `|&` end the expression: they are print's redirections.
  Node* ParseInPrint();
  // A name with any subscripts.
  Node* ParseVariable();
  Node* Number(double value, SourceLocation location);
  Node* WholeRecord(SourceLocation location);

 private:
  enum Level : uint8_t;
  struct Operator;

  const Operator* CurrentOperator() const;
  bool AtOperand() const;
  bool AtIncrement() const { return tokens_.At("++") || tokens_.At("--"); }
  Node* ParseBinary(Level lowest);
  Node* ParseRightSide(const Operator& op, Node* left);
  Node* ParseConcatenation(Node* first);
  Node* ParseUnary();
  Node* ParsePostfix();
  Node* ParsePostIncrement(Node* target);
  Node* ParseAssignment(Node* target);
  Node* ParsePrimary();
  Node* ParseConstant();
  Node* ParseRegex(Kind kind);
  Node* ParseFieldIndex();
  Node* ParsePreIncrement();
  bool AtCallOf(const Builtin* builtin) const;
  Node* ParseNamed();
  Node* ParseAfterAt();
  Node* ParseGetline(Node* command, Redirect pipe);
  std::vector<Node*> ParseList(std::string_view open, std::string_view close);
  Node* ParseGroup(std::string_view open, std::string_view close);

  TokenStream& tokens_;
  Ast& ast_;
  bool in_print_ = false;
};

}  // namespace pwb::awk
