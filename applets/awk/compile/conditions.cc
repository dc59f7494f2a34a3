#include "applets/awk/compile/expression_compiler.h"
#include "applets/awk/syntax/nesting.h"

namespace pwb::awk {
namespace {

std::optional<Op> SteppingTest(Kind comparison) {
  switch (comparison) {
    case Kind::kLess: return Op::kStepLess;
    case Kind::kLessEqual: return Op::kStepLessEqual;
    case Kind::kGreater: return Op::kStepGreater;
    case Kind::kGreaterEqual: return Op::kStepGreaterEqual;
    default: return std::nullopt;
  }
}

// It bounds the recursion below; the steps and limits of real loops are shallow.
constexpr int kDeepestExamined = 4;

// Whether `node` has the same value, and no effect, on either side of a change to `counter`.
bool IsIndependentOf(const Node& node, const Node& counter, int depth = kDeepestExamined) {
  if (node.kind == Kind::kVariable) return node.index != counter.index;
  if (depth == 0 || node.assigns || node.calls) return false;
  if (node.builtin != nullptr && node.builtin->id != BuiltinId::kLength) return false;
  for (const Node* const child : node.children) {
    if (child != nullptr && !IsIndependentOf(*child, counter, depth - 1)) return false;
  }
  return true;
}

}  // namespace

void ExpressionCompiler::Branch(const Node& node, bool when, Label target) {
  CheckNesting(node.location, "expression");
  if (node.kind == Kind::kNot) return Branch(node[0], !when, target);
  if (node.kind == Kind::kAnd || node.kind == Kind::kOr) return BranchOnLogic(node, when, target);
  if (node.kind == Kind::kNumber) {
    if ((node.number != 0) == when) out_.Jump(target);
    return;
  }
  const auto located = out_.At(node.location);
  const auto scope = out_.Scope();
  Instruction test = Test(node);
  test.target = target;
  test.jumps_if = when != (node.kind == Kind::kNotEqual || node.kind == Kind::kNotMatch);
  out_.Emit(std::move(test));
}

void ExpressionCompiler::BranchOnLogic(const Node& node, bool when, Label target) {
  const bool decisive = node.kind == Kind::kOr;  // What the left side settles the whole with.
  const Label done = out_.NewLabel();
  Branch(node[0], decisive, when == decisive ? target : done);
  Branch(node[1], when, target);
  out_.Place(done);
}

// For `!=` and `!~`, the test of the opposite.
Instruction ExpressionCompiler::Test(const Node& node) {
  switch (node.kind) {
    case Kind::kLess:
    case Kind::kGreater: return Comparison(Op::kLess, node);
    case Kind::kLessEqual:
    case Kind::kGreaterEqual: return Comparison(Op::kLessEqual, node);
    case Kind::kEqual:
    case Kind::kNotEqual: return Comparison(Op::kEqual, node);
    case Kind::kRegex: return MatchTest(out_.FieldReference(0), node);
    case Kind::kMatch:
    case Kind::kNotMatch: return MatchTest(Operand(node[0], node[1]), node[1]);
    case Kind::kIn: return ElementAccess(Op::kHasElement, node);
    default: return {.op = Op::kIsTrue, .b = Evaluate(node)};
  }
}

Instruction ExpressionCompiler::Comparison(Op op, const Node& node) {
  Instruction test{.op = op, .b = Operand(node[0], node[1]), .c = Evaluate(node[1])};
  if (node.kind == Kind::kGreater || node.kind == Kind::kGreaterEqual) std::swap(test.b, test.c);
  return test;
}

Instruction ExpressionCompiler::MatchTest(Register subject, const Node& pattern) {
  const bool on_record = subject == out_.FieldReference(0) && pattern.kind == Kind::kRegex;
  return {.op = on_record ? Op::kRecordMatches : Op::kMatches,
          .b = subject,
          .c = Operand(pattern, {}, Passing::kRegex),
          .extra = NewCache(Op::kMatches)};
}

void ExpressionCompiler::BranchIfCase(Register subject, const Node& label, Label target) {
  const auto scope = out_.Scope();
  const auto located = out_.At(label.location);
  Instruction test = label.kind == Kind::kRegex || label.kind == Kind::kTypedRegex
                         ? MatchTest(subject, label)
                         : Instruction{.op = Op::kEqual, .b = subject, .c = Evaluate(label)};
  test.target = target;
  out_.Emit(std::move(test));
}

// Whether these are `i += amount` and `i < limit`, or the like, which make one instruction.
bool ExpressionCompiler::IsCountedLoop(const Node& step, const Node& condition) const {
  if (step.kind != Kind::kUpdate && step.kind != Kind::kPostIncrement) return false;
  if (step.op != ArithmeticOp::kAdd || !SteppingTest(condition.kind)) return false;
  const Register counter = PlainVariable(step[0]);
  return counter && counter == PlainVariable(condition[0]) && IsIndependentOf(step[1], step[0]) &&
         IsIndependentOf(condition[1], step[0]);
}

bool ExpressionCompiler::TryStepAndBranch(const Node& step, const Node& condition, Label target) {
  if (!may_fuse() || !IsCountedLoop(step, condition)) return false;
  const auto scope = out_.Scope();
  const auto located = out_.At(condition.location);
  const Register amount = Evaluate(step[1]);
  out_.Emit({.op = *SteppingTest(condition.kind),
             .b = PlainVariable(step[0]),
             .c = Evaluate(condition[1]),
             .d = amount,
             .target = target});
  return true;
}

}  // namespace pwb::awk
