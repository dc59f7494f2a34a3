#include "applets/awk/syntax/tree_dump.h"

#include <string_view>
#include <vector>

#include "applets/awk/syntax/nesting.h"
#include "core/base/concat.h"
#include "core/text/escape.h"
#include "core/text/printf.h"

namespace pwb::awk {
namespace {

// Each is in the order of its enum.
constexpr const char* kKindNames[] = {"number",
                                      "long-integer",
                                      "string",
                                      "regex",
                                      "typed-regex",
                                      "variable",
                                      "field",
                                      "element",
                                      "list",
                                      "arithmetic",
                                      "negate",
                                      "plus",
                                      "not",
                                      "concat",
                                      "less",
                                      "less-equal",
                                      "greater",
                                      "greater-equal",
                                      "equal",
                                      "not-equal",
                                      "match",
                                      "not-match",
                                      "and",
                                      "or",
                                      "in",
                                      "conditional",
                                      "assign",
                                      "update",
                                      "post-increment",
                                      "call",
                                      "indirect-call",
                                      "getline",
                                      "deferred",
                                      "block",
                                      "print",
                                      "printf",
                                      "if",
                                      "for",
                                      "do",
                                      "for-in",
                                      "switch",
                                      "case",
                                      "delete",
                                      "break",
                                      "continue",
                                      "next",
                                      "nextfile",
                                      "exit",
                                      "return"};
static_assert(std::size(kKindNames) == static_cast<size_t>(Kind::kReturn) + 1);
constexpr std::string_view kArithmeticSymbols = "+-*/%^";
constexpr const char* kRedirectSymbols[] = {"", " >", " >>", " |", " |&", " <", " |", " |&"};

// What a node holds besides its children.
void AppendDetail(std::string& out, const Node& node) {
  switch (node.kind) {
    case Kind::kNumber:
      return AppendFloat(out += ' ', {.precision = 15, .letter = 'g'}, node.number);
    case Kind::kString: return Append(out, ' ', QuoteForC(node.text));
    case Kind::kRegex:
    case Kind::kTypedRegex: return Append(out, " /", node.text, '/');
    case Kind::kLongInteger:
    case Kind::kVariable:
    case Kind::kCall: return Append(out, ' ', node.text);
    case Kind::kArithmetic:
    case Kind::kUpdate: return Append(out, ' ', kArithmeticSymbols[static_cast<size_t>(node.op)]);
    default: out += kRedirectSymbols[static_cast<size_t>(node.redirect)];
  }
}

void AppendNode(std::string& out, const Node* node, size_t depth) {
  out.append(2 * depth, ' ');
  if (node == nullptr) return Append(out, "-\n");
  CheckNesting(node->location, "program");
  out += kKindNames[static_cast<size_t>(node->kind)];
  AppendDetail(out, *node);
  out += '\n';
  for (const Node* const child : node->children) AppendNode(out, child, depth + 1);
}

void AppendItem(std::string& out, std::string_view heading, const std::vector<Node*>& nodes) {
  if (!nodes.empty()) Append(out, heading, '\n');
  for (const Node* const node : nodes) AppendNode(out, node, 1);
}

}  // namespace

std::string DumpTree(const Ast& ast) {
  std::string out;
  AppendItem(out, "BEGIN", ast.begin);
  AppendItem(out, "BEGINFILE", ast.begin_file);
  for (const Rule& rule : ast.rules)
    AppendItem(out, "rule", {rule.pattern, rule.range_end, rule.action});
  AppendItem(out, "ENDFILE", ast.end_file);
  AppendItem(out, "END", ast.end);
  for (const Function& function : ast.functions) {
    AppendItem(out, Concat("function ", function.name, '(', Join(function.parameters, ", "), ')'),
               {function.body});
  }
  return out;
}

}  // namespace pwb::awk
