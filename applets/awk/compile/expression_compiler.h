// Compiles expressions. Its parts are in expressions.cc (values), conditions.cc, assignments.cc
// and calls.cc.
//
// A variable or a field is used where it is, with no instruction to fetch it. It is copied first
// only if something evaluated before its use could change it.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "applets/awk/compile/emitter.h"

namespace pwb::awk {

class ExpressionCompiler {
 public:
  ExpressionCompiler(Emitter& emitter, const Settings& settings)
      : out_(emitter), program_(emitter.program()), settings_(settings) {}

  // The register that has the value. If it has to be computed, that is done in `hint`, or without
  // one in a new temporary. Only without a hint may the value be a reference to a field.
  Register Evaluate(const Node& node, Register hint = {});
  Register EvaluateInto(const Node& node, Register destination);
  // For its effects alone.
  void Execute(const Node& node);
  // Jumps if the truth of `node` is `when`.
  void Branch(const Node& node, bool when, Label target);
  // Executes `step` and jumps if `condition` then holds, if one instruction can do both.
  bool TryStepAndBranch(const Node& step, const Node& condition, Label target);
  void BranchIfCase(Register subject, const Node& label, Label target);

  // In order. No passing means all scalars.
  std::vector<Register> EvaluateAll(std::span<Node* const> nodes, const Builtin* passing = nullptr);
  Register EvaluateArray(const Node& node);
  // Before all of an array is read, or any of it is deleted: `op` is what SYMTAB then needs.
  void EmitIfTable(Op op, const Node& array);
  Register EvaluateSubscript(const Node& node);
  // For --lint, before the instruction that formats them.
  void CheckFormatArguments(const std::vector<Register>& operands);
  void Assign(const Node& target, Register value);
  // The register of a variable that needs no more than a write to be assigned; otherwise none.
  Register PlainVariable(const Node& node) const;

 private:
  // What is evaluated between an operand and its use.
  struct Hazards {
    Hazards() = default;
    Hazards(const Node& node) : assigns(node.assigns), calls(node.calls) {}
    bool any() const { return assigns || calls; }
    Hazards operator|(Hazards other) const {
      other.assigns |= assigns;
      other.calls |= calls;
      return other;
    }

    bool assigns = false;
    bool calls = false;
  };

  // Something assignable, with its subscripts or index evaluated.
  struct Place {
    const Node* node;  // Null for $0.
    Register array{};
    Register key{};
    bool may_be_symbol = false;  // The array may be SYMTAB or FUNCTAB.
  };

  // expressions.cc
  static Op OpFor(ArithmeticOp op);
  // The instructions that do more than one thing to numbers have no exact twins.
  bool may_fuse() const { return settings_.fast_paths && !settings_.exact_integers; }
  std::optional<Op> FusedOp(const Node& inner, ArithmeticOp outer) const;
  Register Result(Register hint) { return hint ? hint : out_.NewTemporary(); }
  Register Finish(Instruction instruction, Register hint);
  Register MoveTo(Register destination, Register value);
  static std::vector<Hazards> HazardsAfter(std::span<Node* const> nodes);
  Register Operand(const Node& node, Hazards later, Passing passing = Passing::kScalar);
  Register Protect(Register value, const Node& node, Hazards later);
  Register EvaluateNumber(const Node& node);
  Register EvaluateEither(const Node& node);
  Register EvaluateVariable(const Node& node, Register hint);
  Register ScalarVariable(const Node& node);
  Register EvaluateFieldIndex(const Node& field);
  Instruction FieldAccess(Op op, const Node& field);
  Register EvaluateField(const Node& node, Register hint);
  Register EvaluateConditional(const Node& node, Register hint);
  Register EvaluateTruth(const Node& node, Register hint);
  bool MayBeTable(const Node& array) const;
  Instruction ElementAccess(Op op, const Node& node);
  Instruction Unary(Op op, const Node& node);
  Instruction Arithmetic(const Node& node);
  Instruction Concatenation(const Node& node, Register destination);

  // conditions.cc
  void BranchOnLogic(const Node& node, bool when, Label target);
  Instruction Test(const Node& node);
  Instruction Comparison(Op op, const Node& node);
  Instruction MatchTest(Register subject, const Node& pattern);
  bool IsCountedLoop(const Node& step, const Node& condition) const;

  // assignments.cc
  ScopedValue<std::optional<uint32_t>> Assigning(const Node& target);
  Place Locate(const Node* target);
  Register Load(const Place& place);
  void Store(const Place& place, Register value);
  Register EvaluateAssignment(const Node& target, const Node& value);
  void ExecuteAssignment(const Node& target, const Node& value);
  void AppendToElement(const Node& target, const Node& value);
  Register EvaluateUpdate(const Node& node, bool is_used);
  Register AddToElement(const Node& node, const Place& place, Register amount, bool is_used);
  Instruction Deferral(const Node& node);
  Register EvaluateGetline(const Node& node);
  Register EvaluateSubstitution(const Node& node);
  void StoreIfPositive(const Place& place, Register value, Register status);

  // calls.cc
  Register EvaluateCall(const Node& node, Register hint);
  Instruction BuiltinCall(const Node& node);
  Instruction FunctionCall(const Node& node);
  Register EvaluateArgument(const Node& argument, const Variable* parameter, Hazards later);
  void CopyOverwrittenArguments(Instruction& call);
  uint32_t NewCache(Op op);

  Emitter& out_;
  Program& program_;
  const Settings& settings_;
  // The variable that is being assigned. It is no mistake to start `n++` or `s = s x` from nothing.
  std::optional<uint32_t> assigned_;
};

}  // namespace pwb::awk
