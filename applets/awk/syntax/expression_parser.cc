#include "applets/awk/syntax/expression_parser.h"

#include <algorithm>
#include <cstdlib>

#include "applets/awk/data/long_integer.h"
#include "applets/awk/data/number.h"
#include "applets/awk/data/value.h"
#include "applets/awk/syntax/nesting.h"
#include "core/base/check.h"
#include "core/base/scoped_value.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

ArithmeticOp ArithmeticOf(char symbol) {
  switch (symbol) {
    case '+': return ArithmeticOp::kAdd;
    case '-': return ArithmeticOp::kSubtract;
    case '*': return ArithmeticOp::kMultiply;
    case '/': return ArithmeticOp::kDivide;
    case '%': return ArithmeticOp::kModulo;
    case '^': return ArithmeticOp::kPower;
    default: Unreachable();
  }
}

bool IsAssignmentSymbol(const Token& token) {
  return token.Is("=") || token.Is("+=") || token.Is("-=") || token.Is("*=") || token.Is("/=") ||
         token.Is("%=") || token.Is("^=");
}

// Makes `node` the number that `spelling` writes.
void SetConstant(Node& node, std::string_view spelling, const Settings& settings) {
  PrefixedDigits prefixed = PrefixedDigitsOf(spelling);
  if (prefixed.base == 8 && !settings.octal_constants) prefixed = {};
  const Value text = Value::Of(spelling);
  node.number = prefixed.base == 8 ? ScanNumberInAnyBase(text.text()).value
                                   : std::strtod(std::string(spelling).c_str(), nullptr);
  const bool is_integer = prefixed.base != 10 || std::ranges::all_of(spelling, IsDigit);
  if (!settings.exact_integers || !is_integer || node.number < kExactLimit) return;
  node.kind = Kind::kLongInteger;
  node.text =
      (prefixed.base != 10 ? IntegerOfPrefixed(prefixed) : IntegerOfDigits(text.text(), false))
          .Digits();
}

}  // namespace

// From the loosest. Assignment is absent: it may stand for the right operand of any operator up
// to the comparisons, so that `a && b = c` assigns to b.
enum ExpressionParser::Level : uint8_t {
  kConditionalLevel,
  kOrLevel,
  kAndLevel,
  kInLevel,
  kMatchLevel,
  kComparisonLevel,
  kPipeLevel,
  kConcatLevel,
  kSumLevel,
  kProductLevel,
  kUnaryLevel,
};

struct ExpressionParser::Operator {
  std::string_view spelling;
  Level level;
  Kind kind;
};

Node* ExpressionParser::Parse() {
  const ScopedValue plain(in_print_, false);
  return ParseBinary(kConditionalLevel);
}

Node* ExpressionParser::ParseInPrint() {
  const ScopedValue printing(in_print_, true);
  return ParseBinary(kConditionalLevel);
}

Node* ExpressionParser::Number(double value, SourceLocation location) {
  Node* const node = ast_.Add(Kind::kNumber, location);
  node->number = value;
  return node;
}

Node* ExpressionParser::WholeRecord(SourceLocation location) {
  return ast_.Add(Kind::kField, location, {Number(0, location)});
}

const ExpressionParser::Operator* ExpressionParser::CurrentOperator() const {
  static constexpr Operator kConcatenation = {"", kConcatLevel, Kind::kConcat};
  static constexpr Operator kOperators[] = {
      {"?", kConditionalLevel, Kind::kConditional},
      {"||", kOrLevel, Kind::kOr},
      {"&&", kAndLevel, Kind::kAnd},
      {"in", kInLevel, Kind::kIn},
      {"~", kMatchLevel, Kind::kMatch},
      {"!~", kMatchLevel, Kind::kNotMatch},
      {"<", kComparisonLevel, Kind::kLess},
      {"<=", kComparisonLevel, Kind::kLessEqual},
      {">", kComparisonLevel, Kind::kGreater},
      {">=", kComparisonLevel, Kind::kGreaterEqual},
      {"==", kComparisonLevel, Kind::kEqual},
      {"!=", kComparisonLevel, Kind::kNotEqual},
      {"|", kPipeLevel, Kind::kGetline},
      {"|&", kPipeLevel, Kind::kGetline},
      {"+", kSumLevel, Kind::kArithmetic},
      {"-", kSumLevel, Kind::kArithmetic},
      {"*", kProductLevel, Kind::kArithmetic},
      {"/", kProductLevel, Kind::kArithmetic},
      {"%", kProductLevel, Kind::kArithmetic},
  };
  if (in_print_ && (tokens_.At(">") || tokens_.At("|") || tokens_.At("|&"))) return nullptr;
  for (const Operator& op : kOperators) {
    if (tokens_.At(op.spelling)) return &op;
  }
  return AtOperand() ? &kConcatenation : nullptr;
}

// Whether the token starts the next part of a concatenation. Any `/=` that could assign has been
// taken by now, so this one starts a regex.
bool ExpressionParser::AtOperand() const {
  const TokenKind kind = tokens_.token().kind;
  return kind == TokenKind::kNumber || kind == TokenKind::kString || kind == TokenKind::kName ||
         tokens_.At("$") || tokens_.At("(") || tokens_.At("!") || AtIncrement() ||
         tokens_.At("@") || tokens_.At("getline") || tokens_.At("/=");
}

Node* ExpressionParser::ParseBinary(Level lowest) {
  Node* left = ParseUnary();
  if (lowest <= kPipeLevel && IsAssignable(*left) && IsAssignmentSymbol(tokens_.token()))
    return ParseAssignment(left);
  for (const Operator* op = CurrentOperator(); op != nullptr && op->level >= lowest;
       op = CurrentOperator())
    left = op->kind == Kind::kConcat ? ParseConcatenation(left) : ParseRightSide(*op, left);
  return left;
}

Node* ExpressionParser::ParseRightSide(const Operator& op, Node* left) {
  const SourceLocation location = tokens_.here();
  tokens_.Advance();
  if (op.level <= kAndLevel) tokens_.SkipNewlines();
  if (op.kind == Kind::kGetline)
    return ParseGetline(left,
                        op.spelling == "|" ? Redirect::kFromCommand : Redirect::kFromCoprocess);
  if (op.kind == Kind::kIn) return ast_.Add(Kind::kIn, location, {ParseVariable(), left});
  if (op.kind == Kind::kConditional) {
    Node* const if_true = ParseBinary(kConditionalLevel);
    tokens_.SkipNewlines();
    tokens_.Expect(":");
    tokens_.SkipNewlines();
    return ast_.Add(op.kind, location, {left, if_true, ParseBinary(kConditionalLevel)});
  }
  Node* const node =
      ast_.Add(op.kind, location, {left, ParseBinary(static_cast<Level>(op.level + 1))});
  if (op.kind == Kind::kArithmetic) node->op = ArithmeticOf(op.spelling[0]);
  return node;
}

Node* ExpressionParser::ParseConcatenation(Node* first) {
  Node* const node =
      first->kind == Kind::kConcat ? first : ast_.Add(Kind::kConcat, first->location, {first});
  while (AtOperand()) node->children.push_back(ParseBinary(kSumLevel));
  return node;
}

// unary: ('-' | '+' | '!') unary | postfix ('^' unary)?
Node* ExpressionParser::ParseUnary() {
  const SourceLocation location = tokens_.here();
  CheckNesting(location, "expression");
  if (tokens_.Accept("!")) return ast_.Add(Kind::kNot, location, {ParseUnary()});
  if (tokens_.Accept("+")) return ast_.Add(Kind::kPlus, location, {ParseUnary()});
  if (tokens_.Accept("-")) {
    Node* const operand = ParseUnary();
    return operand->kind == Kind::kNumber ? Number(-operand->number, location)
                                          : ast_.Add(Kind::kNegate, location, {operand});
  }
  Node* const base = ParsePostfix();
  if (!tokens_.Accept("^")) return base;
  Node* const power = ast_.Add(Kind::kArithmetic, location, {base, ParseUnary()});
  power->op = ArithmeticOp::kPower;
  return power;
}

// postfix: primary | target ('++' | '--')
Node* ExpressionParser::ParsePostfix() {
  Node* const operand = ParsePrimary();
  if (!IsAssignable(*operand) || !AtIncrement()) return operand;
  // In `$$a++++` the first `++` belongs to `$a`, since the second has no operand to precede.
  if (operand->kind == Kind::kField && (*operand)[0].kind == Kind::kField) {
    TokenStream ahead = tokens_;
    ahead.Advance();
    const bool is_doubled = ahead.At("++") || ahead.At("--");
    if (is_doubled && ahead.Peek().kind != TokenKind::kName && !ahead.Peek().Is("$"))
      operand->children[0] = ParsePostIncrement(operand->children[0]);
  }
  return ParsePostIncrement(operand);
}

Node* ExpressionParser::ParsePostIncrement(Node* target) {
  const SourceLocation location = tokens_.here();
  const double amount = tokens_.At("++") ? 1 : -1;
  tokens_.Advance();
  return ast_.Add(Kind::kPostIncrement, location, {target, Number(amount, location)});
}

Node* ExpressionParser::ParseAssignment(Node* target) {
  const char symbol = tokens_.token().spelling[0];
  Node* const node = ast_.Add(symbol == '=' ? Kind::kAssign : Kind::kUpdate, tokens_.here());
  if (node->kind == Kind::kUpdate) node->op = ArithmeticOf(symbol);
  tokens_.Advance();
  node->children = {target, ParseBinary(kConditionalLevel)};
  return node;
}

Node* ExpressionParser::ParsePrimary() {
  const SourceLocation location = tokens_.here();
  CheckNesting(location, "expression");
  const TokenKind kind = tokens_.token().kind;
  if (kind == TokenKind::kNumber || kind == TokenKind::kString) return ParseConstant();
  if (kind == TokenKind::kName) return ParseNamed();
  if (tokens_.Accept("$")) return ast_.Add(Kind::kField, location, {ParseFieldIndex()});
  if (tokens_.At("/") || tokens_.At("/=")) return ParseRegex(Kind::kRegex);
  if (AtIncrement()) return ParsePreIncrement();
  if (tokens_.At("getline")) return ParseGetline(nullptr, Redirect::kNone);
  if (tokens_.Accept("@")) return ParseAfterAt();
  if (!tokens_.At("(")) tokens_.Fail("an expression");
  Node* const group = ParseGroup("(", ")");
  group->parenthesized = true;
  return group;
}

Node* ExpressionParser::ParseConstant() {
  Node* const node = Number(0, tokens_.here());
  if (tokens_.token().kind == TokenKind::kString) {
    node->kind = Kind::kString;
    node->text = tokens_.ExpectString("a string");
  } else {
    SetConstant(*node, tokens_.token().spelling, tokens_.settings());
    tokens_.Advance();
  }
  return node;
}

Node* ExpressionParser::ParseRegex(Kind kind) {
  Node* const node = ast_.Add(kind, tokens_.here());
  node->text = tokens_.TakeRegex();
  return node;
}

// `$` binds tighter than anything after it: `$i++` is `($i)++`.
Node* ExpressionParser::ParseFieldIndex() {
  return tokens_.At("-") || tokens_.At("+") || tokens_.At("!") ? ParseUnary() : ParsePrimary();
}

Node* ExpressionParser::ParsePreIncrement() {
  const SourceLocation location = tokens_.here();
  const double amount = tokens_.At("++") ? 1 : -1;
  tokens_.Advance();
  Node* const target = ParsePrimary();
  if (!IsAssignable(*target))
    throw location.SyntaxError("syntax error: ++ and -- need a variable, field or element");
  return ast_.Add(Kind::kUpdate, location, {target, Number(amount, location)});
}

// A program's own function is called only if the parenthesis touches its name.
bool ExpressionParser::AtCallOf(const Builtin* builtin) const {
  const bool may_be_variable =
      builtin == nullptr || (builtin->origin == Origin::kRecent &&
                             std::ranges::count(ast_.builtins_used_as_variables, builtin) > 0);
  return may_be_variable ? tokens_.Touches('(') : tokens_.Peek().Is("(");
}

Node* ExpressionParser::ParseNamed() {
  const Builtin* const builtin = FindBuiltin(tokens_.token().spelling);
  const bool has_arguments = AtCallOf(builtin);
  const bool defaults_to_record = builtin != nullptr && builtin->origin == Origin::kManual;
  if (!has_arguments && !defaults_to_record) {
    if (builtin != nullptr) ast_.builtins_used_as_variables.push_back(builtin);
    return ParseVariable();
  }

  Node* const call = ast_.Add(Kind::kCall, tokens_.here());
  call->builtin = builtin;
  call->text = tokens_.ExpectFunctionName();
  if (has_arguments) call->children = ParseList("(", ")");
  if (defaults_to_record && call->children.empty()) call->children = {WholeRecord(call->location)};
  return call;
}

Node* ExpressionParser::ParseVariable() {
  Node* node = ast_.Add(Kind::kVariable, tokens_.here());
  node->text = tokens_.ExpectName();
  while (tokens_.At("["))
    node = ast_.Add(Kind::kElement, node->location, {node, ParseGroup("[", "]")});
  return node;
}

// '@' regex | '@' name arguments
Node* ExpressionParser::ParseAfterAt() {
  if (tokens_.At("/") || tokens_.At("/=")) return ParseRegex(Kind::kTypedRegex);
  Node* const name = ParseVariable();
  Node* const call = ast_.Add(Kind::kIndirectCall, name->location, ParseList("(", ")"));
  call->children.insert(call->children.begin(), name);
  return call;
}

// (command ('|' | '|&'))? 'getline' target? ('<' file)?
Node* ExpressionParser::ParseGetline(Node* command, Redirect pipe) {
  Node* const node = ast_.Add(Kind::kGetline, tokens_.here(), {nullptr, command});
  tokens_.Expect("getline");
  if (tokens_.At("$")) {
    node->children[0] = ParsePrimary();
  } else if (tokens_.token().kind == TokenKind::kName) {
    node->children[0] = ParseVariable();
  }
  if (command != nullptr) {
    node->redirect = pipe;
  } else if (tokens_.Accept("<")) {
    node->redirect = Redirect::kFromFile;
    node->children[1] = ParseBinary(kSumLevel);
  }
  return node;
}

std::vector<Node*> ExpressionParser::ParseList(std::string_view open, std::string_view close) {
  tokens_.Expect(open);
  std::vector<Node*> items;
  if (tokens_.Accept(close)) return items;
  do {
    tokens_.SkipNewlines();
    items.push_back(Parse());
    tokens_.SkipNewlines();
  } while (tokens_.Accept(","));
  tokens_.Expect(close);
  return items;
}

Node* ExpressionParser::ParseGroup(std::string_view open, std::string_view close) {
  const SourceLocation location = tokens_.here();
  std::vector<Node*> items = ParseList(open, close);
  if (items.empty()) throw location.SyntaxError("syntax error: expected an expression");
  return items.size() == 1 ? items[0] : ast_.Add(Kind::kList, location, std::move(items));
}

}  // namespace pwb::awk
