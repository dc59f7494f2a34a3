#include "applets/bc/syntax/tree_dump.h"

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/os/stack.h"
#include "core/text/escape.h"

namespace pwb::bc {
namespace {

std::string LabelOf(const Expression& node) {
  using Kind = Expression::Kind;
  switch (node.kind) {
    case Kind::kNumber: return Concat("number ", node.text);
    case Kind::kText:
    case Kind::kString: return Concat("string ", QuoteForC(node.text));
    case Kind::kVariable: return Concat("variable ", node.text);
    case Kind::kElement: return Concat("element ", node.text);
    case Kind::kArray: return Concat("array ", node.text);
    case Kind::kCall: return Concat("call ", node.text);
    case Kind::kRead: return "read";
    case Kind::kLength: return "length";
    case Kind::kScale: return "scale";
    case Kind::kSquareRoot: return "sqrt";
    case Kind::kNegate: return "negate";
    case Kind::kTruncate: return "truncate";
    case Kind::kNot: return "not";
    case Kind::kChain: return "chain";
    case Kind::kAssign: return Concat("assign ", Spelling(node.op), '=');
    case Kind::kPrefix: return Concat("prefix ", Spelling(node.op), Spelling(node.op));
    case Kind::kPostfix: return Concat("postfix ", Spelling(node.op), Spelling(node.op));
  }
  Unreachable();
}

std::string_view LabelOf(const Statement& node) {
  using Kind = Statement::Kind;
  switch (node.kind) {
    case Kind::kExpression: return node.prints ? "show" : "evaluate";
    case Kind::kPrint: return "print";
    case Kind::kStream: return "stream";
    case Kind::kBlock: return "block";
    case Kind::kIf: return "if";
    case Kind::kLateElse: return "else";
    case Kind::kLoop: return "loop";
    case Kind::kBreak: return "break";
    case Kind::kContinue: return "continue";
    case Kind::kReturn: return "return";
    case Kind::kHalt: return "halt";
  }
  Unreachable();
}

void AppendLine(std::string& out, size_t depth, std::string_view label) {
  Append(out, std::string(2 * depth, ' '), label, '\n');
}

void AppendNode(std::string& out, size_t depth, const Expression& node) {
  CheckStack("expression");
  const std::string_view gap = node.joiner == Operator::kNone ? "" : " ";
  AppendLine(out, depth, Concat(Spelling(node.joiner), gap, LabelOf(node)));
  for (const Expression& operand : node.operands) AppendNode(out, depth + 1, operand);
}

// The children come in the order in which they run.
void AppendNode(std::string& out, size_t depth, const Statement& node) {
  CheckStack("statement");
  AppendLine(out, depth, LabelOf(node));
  if (node.condition) AppendNode(out, depth + 1, *node.condition);
  for (const Statement& inner : node.body) AppendNode(out, depth + 1, inner);
  for (const Expression& expression : node.expressions) AppendNode(out, depth + 1, expression);
}

void AppendDefinition(std::string& out, const Definition& definition) {
  AppendLine(out, 0, Concat(definition.is_void ? "define void " : "define ", definition.name));
  for (size_t i = 0; i < definition.locals.size(); ++i) {
    const auto& [kind, name] = definition.locals[i];
    const std::string_view role = i < definition.parameter_count ? "parameter " : "auto ";
    const std::string_view star = kind == Local::Kind::kArrayReference ? "*" : "";
    AppendLine(out, 1, Concat(role, star, name, kind == Local::Kind::kNumber ? "" : "[]"));
  }
  for (const Statement& statement : definition.body) AppendNode(out, 1, statement);
}

}  // namespace

std::string DumpTree(const Item& item) {
  std::string out;
  for (const Statement& statement : item.statements) AppendNode(out, 0, statement);
  if (item.definition) AppendDefinition(out, *item.definition);
  return out;
}

}  // namespace pwb::bc
