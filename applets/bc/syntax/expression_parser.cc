#include "applets/bc/syntax/expression_parser.h"

#include <utility>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

namespace pwb::bc {
namespace {

using ExpressionKind = Expression::Kind;

enum Level : int {
  kOrLevel,
  kAndLevel,
  kRelationLevel,
  kShiftLevel,
  kSumLevel,
  kProductLevel,
  kPowerLevel,
  kPlacesLevel,
  kUnaryLevel
};

int LevelOf(Operator op) {
  switch (op) {
    case Operator::kOr: return kOrLevel;
    case Operator::kAnd: return kAndLevel;
    case Operator::kShiftLeft:
    case Operator::kShiftRight: return kShiftLevel;
    case Operator::kAdd:
    case Operator::kSubtract: return kSumLevel;
    case Operator::kMultiply:
    case Operator::kDivide:
    case Operator::kRemainder: return kProductLevel;
    case Operator::kPower: return kPowerLevel;
    case Operator::kPlaces: return kPlacesLevel;
    case Operator::kLess:
    case Operator::kLessEqual:
    case Operator::kGreater:
    case Operator::kGreaterEqual:
    case Operator::kEqual:
    case Operator::kNotEqual: return kRelationLevel;
    case Operator::kNone: break;
  }
  Unreachable();
}

void AddOperand(Expression& node, Expression&& operand) {
  node.has_effects |= operand.has_effects;
  node.operands.Add(std::move(operand));
}

Expression Wrap(ExpressionKind kind, Expression&& operand) {
  Expression node{kind, operand.where};
  AddOperand(node, std::move(operand));
  return node;
}

Expression Change(ExpressionKind kind, Operator op, Expression&& place) {
  Expression node = Wrap(kind, std::move(place));
  node.op = op;
  node.has_effects = true;
  return node;
}

bool IsPlace(const Expression& node) {
  return !node.is_parenthesized &&
         (node.kind == ExpressionKind::kVariable || node.kind == ExpressionKind::kElement);
}

}  // namespace

Expression ExpressionParser::ParseCondition() {
  const ScopedValue allowed(may_compare_, true);
  return Parse();
}

std::string ExpressionParser::ParseName() {
  if (lexer_.Peek().kind != Token::Kind::kName) throw lexer_.Unexpected("a name");
  if (lexer_.Peek().text.size() > 1) lexer_.NoteExtension("names of several letters");
  return std::string(lexer_.Take().text);
}

Expression ExpressionParser::ParseFrom(int loosest_level) {
  CheckStack("expression");
  Expression left = ParseOperand();
  if (left.kind == ExpressionKind::kArray) return left;
  if (lexer_.At('$')) left = ParseTruncation(std::move(left));
  while (lexer_.Peek().kind == Token::Kind::kBinary && LevelOf(lexer_.Peek().op) >= loosest_level) {
    left = ParseChain(std::move(left), LevelOf(lexer_.Peek().op));
  }
  return left;
}

// A second `$` would change nothing.
Expression ExpressionParser::ParseTruncation(Expression operand) {
  lexer_.NoteExtension("$");
  while (lexer_.At('$')) lexer_.Take();
  return Wrap(ExpressionKind::kTruncate, std::move(operand));
}

// `^` and `@` group from the right, so the right operand takes all further ones.
Expression ExpressionParser::ParseChain(Expression first, int level) {
  Expression chain = Wrap(ExpressionKind::kChain, std::move(first));
  while (lexer_.Peek().kind == Token::Kind::kBinary && LevelOf(lexer_.Peek().op) == level) {
    NoteOperator(lexer_.Peek().op);
    const Operator op = lexer_.Take().op;
    Expression operand = ParseFrom(level >= kPowerLevel ? level : level + 1);
    operand.joiner = op;
    AddOperand(chain, std::move(operand));
  }
  return chain;
}

void ExpressionParser::NoteOperator(Operator op) {
  if (IsLogical(op)) lexer_.NoteExtension("&& or ||");
  if (IsArithmetic(op) && !IsPosixArithmetic(op)) lexer_.NoteExtension(Spelling(op));
  if (!IsRelation(op)) return;
  const bool was_allowed = may_compare_;
  may_compare_ = false;  // POSIX allows a condition just one.
  if (!was_allowed) lexer_.NoteExtension("a comparison as a value");
}

Expression ExpressionParser::ParseOperand() {
  if (lexer_.Peek().kind != Token::Kind::kName) at_argument_ = false;
  if (lexer_.Accept("-")) return Wrap(ExpressionKind::kNegate, ParseFrom(kUnaryLevel));
  if (lexer_.At('!')) {
    lexer_.NoteExtension("!");
    lexer_.Take();
    return Wrap(ExpressionKind::kNot, ParseFrom(kRelationLevel));
  }
  if (lexer_.Peek().kind == Token::Kind::kStep) {
    const Token step = lexer_.Take();
    Expression place = ParsePrimary();
    if (!IsPlace(place))
      throw lexer_.ErrorHere(Concat("syntax error: ", step.text, " needs a variable"));
    return Change(ExpressionKind::kPrefix, step.op, std::move(place));
  }
  Expression primary = ParsePrimary();
  return IsPlace(primary) ? ParseUseOfPlace(std::move(primary)) : std::move(primary);
}

Expression ExpressionParser::ParseUseOfPlace(Expression place) {
  if (lexer_.Peek().kind == Token::Kind::kStep)
    return Change(ExpressionKind::kPostfix, lexer_.Take().op, std::move(place));
  if (lexer_.Peek().kind != Token::Kind::kAssign) return place;
  NoteOperator(lexer_.Peek().op);
  Expression assignment = Change(ExpressionKind::kAssign, lexer_.Take().op, std::move(place));
  AddOperand(assignment, ParseFrom(kShiftLevel));
  return assignment;
}

Expression ExpressionParser::ParsePrimary() {
  const Token& token = lexer_.Peek();
  const LineLocation where = token.where;
  if (token.kind == Token::Kind::kName) return ParseNamed();
  if (token.kind == Token::Kind::kKeyword) return ParseKeyword();
  if (lexer_.At('(')) return ParseParenthesized();
  if (token.kind == Token::Kind::kString) {
    lexer_.NoteExtension("a string as a value");
    return {ExpressionKind::kString, where, lexer_.Take().text};
  }
  if (token.kind != Token::Kind::kNumber) throw lexer_.Unexpected("an expression");
  if (Contains(token.text, 'e')) lexer_.NoteExtension("exponents");
  return {ExpressionKind::kNumber, where, lexer_.Take().text};
}

Expression ExpressionParser::ParseParenthesized() {
  lexer_.Expect("(");
  Expression inner = Parse();
  lexer_.Expect(")");
  inner.is_parenthesized = true;
  return inner;
}

Expression ExpressionParser::ParseKeyword() {
  const LineLocation where = lexer_.Peek().where;
  if (lexer_.Accept("length")) return ParseLength();
  if (lexer_.Accept("sqrt")) return Wrap(ExpressionKind::kSquareRoot, ParseParenthesized());
  if (lexer_.At("read") || lexer_.At("last")) lexer_.NoteExtension(lexer_.Peek().text);
  if (lexer_.Accept("read")) {
    lexer_.Expect("(");
    lexer_.Expect(")");
    return {ExpressionKind::kRead, where};
  }
  if (!lexer_.At("scale") && !lexer_.At("ibase") && !lexer_.At("obase") && !lexer_.At("last"))
    throw lexer_.Unexpected("an expression");
  const std::string name(lexer_.Take().text);
  if (name == "scale" && lexer_.At('(')) return Wrap(ExpressionKind::kScale, ParseParenthesized());
  return {ExpressionKind::kVariable, where, name};
}

Expression ExpressionParser::ParseLength() {
  const ScopedValue at_argument(at_argument_, true);
  Expression operand = ParseParenthesized();
  if (operand.kind == ExpressionKind::kArray) lexer_.NoteExtension("the length of an array");
  return Wrap(ExpressionKind::kLength, std::move(operand));
}

// name | name[expression] | name[] | name(arguments)
Expression ExpressionParser::ParseNamed() {
  const bool may_be_array = std::exchange(at_argument_, false);
  Expression node{ExpressionKind::kVariable, lexer_.Peek().where, ParseName()};
  if (lexer_.Accept("[")) {
    node.kind = may_be_array && lexer_.At(']') ? ExpressionKind::kArray : ExpressionKind::kElement;
    if (node.kind == ExpressionKind::kElement) AddOperand(node, Parse());
    lexer_.Expect("]");
  } else if (lexer_.Accept("(")) {
    node.kind = ExpressionKind::kCall;
    node.has_effects = true;
    while (!lexer_.Accept(")")) {
      if (!node.operands.empty() && !lexer_.Accept(",")) throw lexer_.Unexpected("',' or ')'");
      const ScopedValue at_argument(at_argument_, true);
      AddOperand(node, Parse());
    }
  }
  return node;
}

}  // namespace pwb::bc
