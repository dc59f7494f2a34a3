#include "applets/awk/compile/expression_compiler.h"
#include "applets/awk/syntax/nesting.h"
#include "applets/awk/syntax/specials.h"
#include "core/base/check.h"

namespace pwb::awk {
namespace {

bool IsConstantField(const Node& node) {
  return node.kind == Kind::kField && node[0].kind == Kind::kNumber && node[0].number >= 0 &&
         node[0].number < UINT32_MAX;
}

struct Fusion {
  ArithmeticOp inner;
  ArithmeticOp outer;
  Op both;
};

constexpr Fusion kFusions[] = {
    {ArithmeticOp::kMultiply, ArithmeticOp::kAdd, Op::kMultiplyAdd},
    {ArithmeticOp::kMultiply, ArithmeticOp::kSubtract, Op::kMultiplySubtract},
    {ArithmeticOp::kMultiply, ArithmeticOp::kMultiply, Op::kMultiplyMultiply},
    {ArithmeticOp::kAdd, ArithmeticOp::kAdd, Op::kAddAdd},
    {ArithmeticOp::kSubtract, ArithmeticOp::kAdd, Op::kSubtractAdd},
};

}  // namespace

Op ExpressionCompiler::OpFor(ArithmeticOp op) {
  switch (op) {
    case ArithmeticOp::kAdd: return Op::kAdd;
    case ArithmeticOp::kSubtract: return Op::kSubtract;
    case ArithmeticOp::kMultiply: return Op::kMultiply;
    case ArithmeticOp::kDivide: return Op::kDivide;
    case ArithmeticOp::kModulo: return Op::kModulo;
    case ArithmeticOp::kPower: return Op::kPower;
  }
  Unreachable();
}

// The instruction for (x `inner` y) `outer` z, if there is one.
std::optional<Op> ExpressionCompiler::FusedOp(const Node& inner, ArithmeticOp outer) const {
  if (!may_fuse() || inner.kind != Kind::kArithmetic) return std::nullopt;
  for (const Fusion& fusion : kFusions) {
    if (fusion.inner == inner.op && fusion.outer == outer) return fusion.both;
  }
  return std::nullopt;
}

Register ExpressionCompiler::Evaluate(const Node& node, Register hint) {
  CheckNesting(node.location, "expression");
  const auto located = out_.At(node.location);
  switch (node.kind) {
    case Kind::kNumber: return out_.Number(node.number);
    case Kind::kLongInteger: return out_.LongInteger(node.text);
    case Kind::kString: return out_.String(node.text);
    case Kind::kTypedRegex: return out_.Regex(node);
    case Kind::kVariable: return EvaluateVariable(node, hint);
    case Kind::kField: return EvaluateField(node, hint);
    case Kind::kElement: return Finish(ElementAccess(Op::kGetElement, node), hint);
    case Kind::kArithmetic: return Finish(Arithmetic(node), hint);
    case Kind::kNegate: return Finish(Unary(Op::kNegate, node), hint);
    case Kind::kPlus: return Finish(Unary(Op::kToNumber, node), hint);
    case Kind::kConcat: return Finish(Concatenation(node, hint), hint);
    case Kind::kConditional: return EvaluateConditional(node, hint);
    case Kind::kAssign: return EvaluateAssignment(node[0], node[1]);
    case Kind::kUpdate:
    case Kind::kPostIncrement: return EvaluateUpdate(node, true);
    case Kind::kCall:
    case Kind::kIndirectCall: return EvaluateCall(node, hint);
    case Kind::kGetline: return EvaluateGetline(node);
    case Kind::kDeferred: return Finish(Deferral(node), hint);
    case Kind::kList:
      throw node.location.SyntaxError("syntax error: expected 'in' after this list");
    case Kind::kRegex:
    case Kind::kNot:
    case Kind::kLess:
    case Kind::kLessEqual:
    case Kind::kGreater:
    case Kind::kGreaterEqual:
    case Kind::kEqual:
    case Kind::kNotEqual:
    case Kind::kMatch:
    case Kind::kNotMatch:
    case Kind::kAnd:
    case Kind::kOr:
    case Kind::kIn: return EvaluateTruth(node, hint);
    default: Unreachable();  // A statement is never an operand.
  }
}

Register ExpressionCompiler::EvaluateInto(const Node& node, Register destination) {
  const auto scope = out_.Scope();
  const auto located = out_.At(node.location);
  return MoveTo(destination, Evaluate(node, destination));
}

Register ExpressionCompiler::MoveTo(Register destination, Register value) {
  if (value != destination) out_.Emit({.op = Op::kMove, .a = destination, .b = value});
  return destination;
}

// The functions that make an instruction free its operands' temporaries, so the result may reuse
// one of them.
Register ExpressionCompiler::Finish(Instruction instruction, Register hint) {
  instruction.a = Result(hint);
  return out_.Emit(std::move(instruction));
}

std::vector<Register> ExpressionCompiler::EvaluateAll(std::span<Node* const> nodes,
                                                      const Builtin* passing) {
  std::vector<Register> registers;
  const std::vector<Hazards> later = HazardsAfter(nodes);
  for (size_t i = 0; i < nodes.size(); ++i) {
    registers.push_back(Operand(*nodes[i], later[i],
                                passing != nullptr ? passing->PassingOf(i) : Passing::kScalar));
  }
  return registers;
}

std::vector<ExpressionCompiler::Hazards> ExpressionCompiler::HazardsAfter(
    std::span<Node* const> nodes) {
  std::vector<Hazards> later(nodes.size());
  for (size_t i = nodes.size(); i > 1; --i) later[i - 2] = later[i - 1] | *nodes[i - 1];
  return later;
}

Register ExpressionCompiler::Operand(const Node& node, Hazards later, Passing passing) {
  switch (passing) {
    case Passing::kArray: return EvaluateArray(node);
    case Passing::kEither: return Protect(EvaluateEither(node), node, later);
    case Passing::kNumber: return Protect(EvaluateNumber(node), node, later);
    case Passing::kRegex:
      if (node.kind == Kind::kRegex) return out_.Regex(node);
      [[fallthrough]];
    case Passing::kScalar:
    case Passing::kTarget: return Protect(Evaluate(node), node, later);
  }
  Unreachable();
}

// Copies `value`, the result of `node`, if it could change before it is used.
Register ExpressionCompiler::Protect(Register value, const Node& node, Hazards later) {
  if (!later.any()) return value;
  const bool is_temporary = value.bank == Register::Bank::kTemporary;
  const bool is_variable = !is_temporary && value.index < program_.variables.size();
  const bool exposed = is_variable ? later.assigns || !program_.variables[value.index].is_local
                                   : node.kind == Kind::kField;
  if (!exposed) return value;
  return out_.Emit({.op = Op::kShare, .a = is_temporary ? value : out_.NewTemporary(), .b = value});
}

Register ExpressionCompiler::EvaluateNumber(const Node& node) {
  if (node.kind != Kind::kField || settings_.exact_integers) return Evaluate(node);
  return Finish(FieldAccess(Op::kFieldNumber, node), {});
}

Register ExpressionCompiler::EvaluateEither(const Node& node) {
  if (node.kind == Kind::kElement) return Finish(ElementAccess(Op::kShareElement, node), {});
  return node.kind == Kind::kVariable && node.index != kNF ? Register::Fixed(node.index)
                                                           : Evaluate(node);
}

Register ExpressionCompiler::EvaluateArray(const Node& node) {
  if (node.kind == Kind::kVariable) return Register::Fixed(node.index);
  CheckNesting(node.location, "expression");
  return Finish(ElementAccess(Op::kGetSubarray, node), {});
}

Register ExpressionCompiler::EvaluateSubscript(const Node& node) {
  if (node.kind != Kind::kList) return Evaluate(node);
  Instruction join{.op = Op::kJoin};
  {
    const auto scope = out_.Scope();
    for (const Register part : EvaluateAll(node.children)) {
      if (!join.list.empty()) join.list.push_back(Register::Fixed(kSUBSEP));
      join.list.push_back(part);
    }
  }
  return Finish(std::move(join), {});
}

Register ExpressionCompiler::EvaluateVariable(const Node& node, Register hint) {
  if (node.index == kNF) return Finish({.op = Op::kCountFields}, hint);
  if (settings_.lint != Lint::kOff && node.index != assigned_ && !IsTranslationMark(node))
    out_.Emit({.op = Op::kWarnIfUnset, .b = Register::Fixed(node.index)});
  return ScalarVariable(node);
}

Register ExpressionCompiler::ScalarVariable(const Node& node) {
  const Register variable = Register::Fixed(node.index);
  if (program_.variables[node.index].may_be_array)
    out_.Emit({.op = Op::kRequireScalar, .b = variable});
  if (program_.variables[node.index].type_is_asked)
    out_.Emit({.op = Op::kNoteScalarUse, .b = variable});
  return variable;
}

// A column that no header names would be $0, and so a wrong result that nothing shows.
Register ExpressionCompiler::EvaluateFieldIndex(const Node& field) {
  const Node& index = field[0];
  if (!IsColumn(field)) return Evaluate(index);
  if (program_.has_fixed_columns && index[1].kind == Kind::kString)
    return out_.Emit({.op = Op::kKnownColumn, .a = out_.NewVariable(), .b = Evaluate(index[1])});
  return Finish({.op = Op::kColumn, .b = EvaluateSubscript(index[1])}, {});
}

Instruction ExpressionCompiler::FieldAccess(Op op, const Node& field) {
  const auto scope = out_.Scope();
  return {.op = op, .b = EvaluateFieldIndex(field)};
}

Register ExpressionCompiler::EvaluateField(const Node& node, Register hint) {
  if (hint) return Finish(FieldAccess(Op::kGetField, node), hint);
  if (IsConstantField(node)) return out_.FieldReference(static_cast<uint32_t>(node[0].number));
  return Finish(FieldAccess(Op::kReferToField, node), {});
}

Register ExpressionCompiler::EvaluateConditional(const Node& node, Register hint) {
  const Register result = Result(hint);
  out_.IfElse([&](Label otherwise) { Branch(node[0], false, otherwise); },
              [&] { EvaluateInto(node[1], result); }, [&] { EvaluateInto(node[2], result); });
  return result;
}

Register ExpressionCompiler::EvaluateTruth(const Node& node, Register hint) {
  const Register result = Result(hint);
  out_.IfElse([&](Label otherwise) { Branch(node, false, otherwise); },
              [&] { MoveTo(result, out_.Number(1)); }, [&] { MoveTo(result, out_.Number(0)); });
  return result;
}

Instruction ExpressionCompiler::ElementAccess(Op op, const Node& node) {
  const auto scope = out_.Scope();
  Instruction access{.op = op, .b = EvaluateArray(node[0]), .c = EvaluateSubscript(node[1])};
  if (op != Op::kHasElement && MayBeTable(node[0])) {
    const bool wants_array = op == Op::kGetSubarray || op == Op::kOfferSubarray;
    out_.Emit(
        {.op = Op::kReadSymbol, .b = access.b, .c = access.c, .extra = wants_array ? 1U : 0U});
  }
  return access;
}

bool ExpressionCompiler::MayBeTable(const Node& array) const {
  return array.kind == Kind::kVariable && program_.variables[array.index].may_be_table;
}

void ExpressionCompiler::EmitIfTable(Op op, const Node& array) {
  if (MayBeTable(array)) out_.Emit({.op = op, .b = Register::Fixed(array.index)});
}

Instruction ExpressionCompiler::Unary(Op op, const Node& node) {
  const auto scope = out_.Scope();
  return {.op = op, .b = Evaluate(node[0])};
}

Instruction ExpressionCompiler::Arithmetic(const Node& node) {
  const auto scope = out_.Scope();
  const auto number = [this](const Node& operand, Hazards later = {}) {
    return Operand(operand, later, Passing::kNumber);
  };
  const Node& left = node[0];
  const Node& right = node[1];
  if (const std::optional<Op> fused = FusedOp(left, node.op)) {
    return {.op = *fused,
            .b = number(left[0], Hazards(left[1]) | right),
            .c = number(left[1], right),
            .d = number(right)};
  }
  const bool commutes = node.op == ArithmeticOp::kAdd || node.op == ArithmeticOp::kMultiply;
  if (const std::optional<Op> fused = commutes ? FusedOp(right, node.op) : std::nullopt) {
    const Register last = number(left, right);
    return {.op = *fused, .b = number(right[0], right[1]), .c = number(right[1]), .d = last};
  }
  return {.op = OpFor(node.op), .b = number(left, right), .c = number(right)};
}

Instruction ExpressionCompiler::Concatenation(const Node& node, Register destination) {
  const uint32_t first_operand = out_.live_temporaries();
  const auto scope = out_.Scope();
  const bool appends = settings_.fast_paths && destination && PlainVariable(node[0]) == destination;
  return {.op = appends ? Op::kAppend : Op::kJoin,
          .list = EvaluateAll(node.children),
          .extra = first_operand};
}

}  // namespace pwb::awk
