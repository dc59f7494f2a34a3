#include "applets/awk/compile/printing.h"

#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "applets/awk/syntax/specials.h"

namespace pwb::awk {
namespace {

// print writes the parts of a concatenation without joining them, if it can mark them all.
std::vector<Node*> SpreadConcatenations(std::span<Node* const> arguments) {
  std::vector<Node*> parts;
  for (Node* const argument : arguments) {
    if (argument->kind == Kind::kConcat) {
      parts.insert(parts.end(), argument->children.begin(), argument->children.end());
    } else {
      parts.push_back(argument);
    }
  }
  const bool fits =
      parts.size() + arguments.size() <= std::numeric_limits<decltype(Instruction::extra)>::digits;
  return fits ? parts : std::vector(arguments.begin(), arguments.end());
}

void AddSeparators(Instruction& print, std::span<Node* const> arguments, bool is_spread) {
  const std::vector<Register> values = std::exchange(print.list, {});
  auto value = values.begin();
  for (const Node* const argument : arguments) {
    const bool has_parts = is_spread && argument->kind == Kind::kConcat;
    for (size_t left = has_parts ? argument->children.size() : 1; left > 0; --left) {
      if (has_parts) print.extra |= 1U << print.list.size();
      print.list.push_back(*value++);
    }
    print.list.push_back(Register::Fixed(value == values.end() ? kORS : kOFS));
  }
}

// Evaluates the operands, and then the destination. The caller chooses the op.
Instruction EvaluateForPrint(const Node& node, std::vector<Node*> operands, Emitter& out,
                             ExpressionCompiler& expressions) {
  if (node.redirect == Redirect::kNone)
    return {.op = Op::kPrint, .list = expressions.EvaluateAll(operands)};
  operands.push_back(node.children[0]);
  Instruction print{.op = Op::kPrint, .list = expressions.EvaluateAll(operands)};
  print.b = print.list.back();
  print.c = out.Number(static_cast<double>(node.redirect));
  print.list.pop_back();
  return print;
}

bool IsWholeRecord(const Node& node) {
  return node.kind == Kind::kField && node[0].kind == Kind::kNumber && node[0].number == 0;
}

}  // namespace

void CompilePrint(const Node& node, Emitter& out, ExpressionCompiler& expressions,
                  const Settings& settings) {
  std::vector arguments(node.children.begin() + 1, node.children.end());
  if (node.kind == Kind::kPrintf) {
    const uint32_t cache = out.program().format_cache_count++;
    Instruction print = EvaluateForPrint(node, arguments, out, expressions);
    print.op = print.b ? Op::kPrintfTo : Op::kPrintf;
    print.extra = cache;
    expressions.CheckFormatArguments(print.list);
    out.Emit(std::move(print));
  } else if (settings.csv_output) {
    if (arguments.size() == 1 && IsWholeRecord(*arguments[0])) arguments.clear();
    Instruction print = EvaluateForPrint(node, arguments, out, expressions);
    print.op = Op::kPrintCsv;
    out.Emit(std::move(print));
  } else {
    const std::vector<Node*> parts =
        settings.fast_paths ? SpreadConcatenations(arguments) : arguments;
    Instruction print = EvaluateForPrint(node, parts, out, expressions);
    print.op = print.b ? Op::kPrintTo : Op::kPrint;
    AddSeparators(print, arguments, parts.size() > arguments.size());
    out.Emit(std::move(print));
  }
}

}  // namespace pwb::awk
