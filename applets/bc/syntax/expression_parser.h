// Expressions, by precedence climbing. The levels are GNU's and the BSD bc's, loosest first:
//
//   ||   &&   !   relations   assignment   << >>   + -   * / %   ^   @   $   unary -   ++ --
#pragma once

#include "applets/bc/syntax/lexer.h"
#include "applets/bc/syntax/tree.h"

namespace pwb::bc {

class ExpressionParser {
 public:
  explicit ExpressionParser(Lexer& lexer) : lexer_(lexer) {}

  Expression Parse() { return ParseFrom(0); }
  // The one place where POSIX allows a relation.
  Expression ParseCondition();
  std::string ParseName();

 private:
  Expression ParseFrom(int loosest_level);
  Expression ParseChain(Expression first, int level);
  Expression ParseOperand();
  Expression ParsePrimary();
  Expression ParseTruncation(Expression operand);
  Expression ParseKeyword();
  Expression ParseLength();
  Expression ParseNamed();
  Expression ParseParenthesized();
  Expression ParseUseOfPlace(Expression place);
  void NoteOperator(Operator op);

  Lexer& lexer_;
  bool may_compare_ = false;
  bool at_argument_ = false;  // The next operand begins an argument, and so may be `name[]`.
};

}  // namespace pwb::bc
