// As in gawk, the value is evaluated before the subscripts of its target.
#include "applets/awk/compile/expression_compiler.h"
#include "applets/awk/syntax/nesting.h"
#include "applets/awk/syntax/specials.h"

namespace pwb::awk {
namespace {

// Whether `value` may be the element that it is assigned to, followed by more.
bool MayAppendToElement(const Node& value) {
  return value.kind == Kind::kConcat && value[0].kind == Kind::kElement;
}

}  // namespace

Register ExpressionCompiler::PlainVariable(const Node& node) const {
  const bool plain = node.kind == Kind::kVariable && !IsWatched(node.index) &&
                     !program_.variables[node.index].may_be_array;
  return plain ? Register::Fixed(node.index) : Register();
}

void ExpressionCompiler::Execute(const Node& node) {
  const auto scope = out_.Scope();
  const auto located = out_.At(node.location);
  if (node.kind == Kind::kAssign) {
    ExecuteAssignment(node[0], node[1]);
  } else if (node.kind == Kind::kUpdate || node.kind == Kind::kPostIncrement) {
    EvaluateUpdate(node, false);
  } else if (node.kind == Kind::kVariable && program_.variables[node.index].type_is_asked) {
    out_.Emit({.op = Op::kNoteScalarUse, .b = Register::Fixed(node.index)});
  } else {
    EvaluateEither(node);
  }
}

void ExpressionCompiler::Assign(const Node& target, Register value) {
  const auto scope = out_.Scope();
  Store(Locate(&target), value);
}

ScopedValue<std::optional<uint32_t>> ExpressionCompiler::Assigning(const Node& target) {
  return {assigned_, target.kind == Kind::kVariable ? target.index : assigned_};
}

ExpressionCompiler::Place ExpressionCompiler::Locate(const Node* target) {
  if (target == nullptr) return {.node = target, .key = out_.Number(0)};
  const Node& node = *target;
  if (node.kind == Kind::kField) return {.node = target, .key = EvaluateFieldIndex(node)};
  if (node.kind == Kind::kVariable) return {.node = target};
  return {.node = target,
          .array = EvaluateArray(node[0]),
          .key = EvaluateSubscript(node[1]),
          .may_be_symbol = MayBeTable(node[0])};
}

// Into a new temporary.
Register ExpressionCompiler::Load(const Place& place) {
  if (place.may_be_symbol) out_.Emit({.op = Op::kReadSymbol, .b = place.array, .c = place.key});
  if (place.array) return Finish({.op = Op::kGetElement, .b = place.array, .c = place.key}, {});
  if (place.key) return Finish({.op = Op::kReferToField, .b = place.key}, {});
  return EvaluateInto(*place.node, out_.NewTemporary());
}

void ExpressionCompiler::Store(const Place& place, Register value) {
  if (place.may_be_symbol)
    out_.Emit({.op = Op::kWriteSymbol, .b = place.array, .c = place.key, .d = value});
  if (place.array) {
    out_.Emit({.op = Op::kSetElement, .b = place.array, .c = place.key, .d = value});
  } else if (place.key) {
    out_.Emit({.op = Op::kSetField, .b = place.key, .c = value});
  } else {
    MoveTo(ScalarVariable(*place.node), value);
    if (IsWatched(place.node->index)) out_.Emit({.op = Op::kNotify, .extra = place.node->index});
  }
}

Register ExpressionCompiler::EvaluateAssignment(const Node& target, const Node& value) {
  const auto assigning = Assigning(target);
  if (const Register variable = PlainVariable(target)) return EvaluateInto(value, variable);
  const Register result = EvaluateInto(value, out_.NewTemporary());
  Assign(target, result);
  return result;
}

void ExpressionCompiler::ExecuteAssignment(const Node& target, const Node& value) {
  CheckNesting(value.location, "expression");
  const auto scope = out_.Scope();
  const auto assigning = Assigning(target);
  const bool may_append = settings_.fast_paths && target.kind == Kind::kElement &&
                          !Hazards(target).any() && !MayBeTable(target[0]);
  if (const Register variable = PlainVariable(target)) {
    EvaluateInto(value, variable);
  } else if (may_append && MayAppendToElement(value)) {
    AppendToElement(target, value);
  } else if (may_append && value.kind == Kind::kConditional &&
             (MayAppendToElement(value[1]) || MayAppendToElement(value[2]))) {
    out_.IfElse([&](Label otherwise) { Branch(value[0], false, otherwise); },
                [&] { ExecuteAssignment(target, value[1]); },
                [&] { ExecuteAssignment(target, value[2]); });
  } else {
    Assign(target, Operand(value, target));
  }
}

void ExpressionCompiler::AppendToElement(const Node& target, const Node& value) {
  const uint32_t first_operand = out_.live_temporaries();
  std::vector<Register> parts = EvaluateAll(value.children);
  const Place place = Locate(&target);
  out_.Emit({.op = Op::kAppendToElement,
             .b = place.array,
             .c = place.key,
             .list = std::move(parts),
             .extra = first_operand});
}

// `target op= amount`, `++target` or `target++`.
Register ExpressionCompiler::EvaluateUpdate(const Node& node, bool is_used) {
  const auto assigning = Assigning(node[0]);
  const Register amount = Operand(node[1], node[0], Passing::kNumber);
  const Place place = Locate(node.children[0]);
  if (place.array && !place.may_be_symbol && !settings_.exact_integers &&
      node.op == ArithmeticOp::kAdd)
    return AddToElement(node, place, amount, is_used);

  const Register variable = PlainVariable(node[0]);
  const Register value = variable ? variable : Load(place);
  const bool yields_old = is_used && node.kind == Kind::kPostIncrement;
  const Register result = yields_old ? Finish({.op = Op::kToNumber, .b = value}, {}) : value;
  out_.Emit({.op = OpFor(node.op), .a = value, .b = value, .c = amount});
  if (!variable) Store(place, value);
  return result;
}

Register ExpressionCompiler::AddToElement(const Node& node, const Place& place, Register amount,
                                          bool is_used) {
  Instruction add{.op = Op::kAddToElement, .b = place.array, .c = place.key, .d = amount};
  if (!is_used) return out_.Emit(std::move(add));
  add.op = Op::kPostAddToElement;
  const Register old = Finish(std::move(add), {});
  if (node.kind == Kind::kPostIncrement) return old;
  return Finish({.op = Op::kAdd, .b = old, .c = amount}, old);
}

Instruction ExpressionCompiler::Deferral(const Node& node) {
  const auto scope = out_.Scope();
  const bool has_subscript = node.children[1] != nullptr;
  Instruction defer{.op = Op::kDefer, .extra = node.index};
  if (node.children[0] != nullptr) defer.d = Operand(node[0], has_subscript ? node[1] : Hazards());
  if (has_subscript) defer.c = EvaluateSubscript(node[1]);
  return defer;
}

void ExpressionCompiler::StoreIfPositive(const Place& place, Register value, Register status) {
  const Label done = out_.NewLabel();
  out_.Emit({.op = Op::kLessEqual, .b = status, .c = out_.Number(0), .target = done});
  Store(place, value);
  out_.Place(done);
}

Register ExpressionCompiler::EvaluateGetline(const Node& node) {
  const Node* const target = node.children[0];
  const Register status = out_.NewTemporary();
  const auto scope = out_.Scope();
  const Hazards locating = target != nullptr ? *target : Hazards();
  const Register source = node.children[1] != nullptr ? Operand(node[1], locating) : Register();
  const Register variable = target != nullptr ? PlainVariable(*target) : Register();
  Place place = Locate(target);
  // Reading changes NR and may replace the record, and the subscript must not see that.
  if (place.key && target != nullptr) place.key = MoveTo(out_.NewTemporary(), place.key);
  if (place.array) Load(place);  // Naming an element creates it, even if nothing is read.
  const Register line = Result(variable);
  out_.Emit({.op = Op::kGetline,
             .a = status,
             .b = source,
             .c = out_.Number(static_cast<double>(node.redirect)),
             .d = line});
  if (!variable) StoreIfPositive(place, line, status);
  return status;
}

// sub and gsub change register d. A target that cannot be assigned only has its matches counted.
Register ExpressionCompiler::EvaluateSubstitution(const Node& node) {
  const Node* const target = node.children.size() > 2 ? node.children[2] : nullptr;
  const Register count = out_.NewTemporary();
  const auto scope = out_.Scope();
  const Hazards locating = target != nullptr ? *target : Hazards();
  Instruction substitute{.op = OpOf(*node.builtin),
                         .a = count,
                         .b = Operand(node[0], locating | node[1], Passing::kRegex),
                         .c = Operand(node[1], locating),
                         .d = target != nullptr ? PlainVariable(*target) : Register(),
                         .extra = NewCache(Op::kMatches)};
  if (substitute.d) return out_.Emit(std::move(substitute));
  if (target != nullptr && !IsAssignable(*target)) {
    substitute.d = EvaluateInto(*target, out_.NewTemporary());
    return out_.Emit(std::move(substitute));
  }
  const Place place = Locate(target);
  const Register text = Load(place);
  substitute.d = text;
  out_.Emit(std::move(substitute));
  StoreIfPositive(place, text, count);
  return count;
}

}  // namespace pwb::awk
