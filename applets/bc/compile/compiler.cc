#include "applets/bc/compile/compiler.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>

#include "applets/bc/compile/string_checks.h"
#include "core/base/check.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

namespace pwb::bc {
namespace {

// The jumps that wait to learn their target.
using Jumps = std::vector<size_t>;
using Operands = List<Expression>;

// A piece ends as soon as it can once it has so many instructions. They and their constants then
// stay in the processor's cache.
constexpr size_t kPieceSize = 1024;

// Whether an operand that waits while this one is evaluated must be copied first.
bool Disturbs(const Expression& expression) {
  return expression.has_effects || expression.operands.is_long();
}

Opcode ArithmeticOpcode(Operator op) {
  static_assert(static_cast<int>(Opcode::kAdd) == static_cast<int>(Operator::kAdd) &&
                static_cast<int>(Opcode::kShiftRight) == static_cast<int>(Operator::kShiftRight));
  PWB_CHECK(IsArithmetic(op));
  return static_cast<Opcode>(op);
}

class Compiler {
 public:
  using Runner = std::function<void(Code&)>;

  // Without `run`, the code is one piece.
  Compiler(Code& code, Store& store, const Runner* run) : code_(code), store_(store), run_(run) {}

  void Compile(const List<Statement>& statements, Opcode last) {
    EmitStatements(statements);
    Finish(last);
  }

 private:
  using Kind = Expression::Kind;

  struct Loop {
    Jumps breaks;
    Jumps continues;
  };

  // Where a variable or an element is. For an element, `slot` holds the index.
  struct Place {
    Slot slot;
    std::optional<uint32_t> array;
  };

  size_t Emit(Opcode opcode, uint32_t target, uint32_t a = 0, uint32_t b = 0) {
    if (IsJump(opcode)) ++open_jumps_;
    code_.instructions.push_back({opcode, target, a, b, line_});
    return code_.instructions.size() - 1;
  }

  void Finish(Opcode last) {
    Emit(last, 0, kZeroSlot);
    AddStringChecksIfNeeded(code_, store_);
    if (run_ != nullptr) (*run_)(code_);
  }

  // Every value that is still needed must be in a temporary.
  void EndPieceIfFull() {
    if (code_.instructions.size() < kPieceSize) return;
    if (run_ == nullptr || open_jumps_ > 0 || loop_ != nullptr) return;
    Finish(Opcode::kEnd);
    store_.Release(code_);
    code_ = Code{code_.file};
  }

  void Aim(const Jumps& jumps, size_t target) {
    for (const size_t jump : jumps) code_.instructions[jump].target = target;
    open_jumps_ -= jumps.size();
  }
  void AimHere(const Jumps& jumps) { Aim(jumps, code_.instructions.size()); }

  Slot NewTemporary() { return store_.Temporary(live_temporaries_++); }

  uint32_t AddText(const std::string& text) {
    code_.texts.push_back(text);
    return code_.texts.size() - 1;
  }

  Loop& InnermostLoop() {
    PWB_CHECK(loop_ != nullptr);  // The parser refuses break and continue elsewhere.
    return *loop_;
  }

  // Statements

  void EmitStatements(const List<Statement>& statements) {
    for (const Statement& statement : statements) {
      EndPieceIfFull();
      EmitStatement(statement);
    }
  }

  void EmitStatement(const Statement& statement) {
    CheckStack("statement");
    line_ = statement.where.line;
    live_temporaries_ = 0;
    const List<Expression>& expressions = statement.expressions;
    switch (statement.kind) {
      case Statement::Kind::kExpression: return EmitForEffect(expressions[0], statement.prints);
      case Statement::Kind::kPrint: return EmitPrint(Opcode::kPrintNumber, expressions);
      case Statement::Kind::kStream: return EmitPrint(Opcode::kStream, expressions);
      case Statement::Kind::kIf: return EmitIf(statement);
      case Statement::Kind::kLateElse: return EmitLateElse(statement);
      case Statement::Kind::kLoop: return EmitLoop(statement);
      case Statement::Kind::kBreak: return InnermostLoop().breaks.push_back(Emit(Opcode::kJump, 0));
      case Statement::Kind::kContinue:
        return InnermostLoop().continues.push_back(Emit(Opcode::kJump, 0));
      case Statement::Kind::kHalt: Emit(Opcode::kHalt, 0); return;
      case Statement::Kind::kReturn:
        Emit(Opcode::kReturn, 0, expressions.empty() ? kZeroSlot : Evaluate(expressions[0]));
        return;
      case Statement::Kind::kBlock: return EmitStatements(statement.body);
    }
  }

  void EmitForEffect(const Expression& expression, bool prints) {
    const Slot value = expression.kind == Kind::kPostfix && !prints
                           ? Update(expression, std::nullopt)
                           : Evaluate(expression);
    if (expression.kind == Kind::kCall) code_.calls.back().skip_if_void = prints ? 1 : 0;
    if (prints) Emit(Opcode::kPrintLine, 0, value);
  }

  void EmitPrint(Opcode for_values, const Operands& items) {
    for (const Expression& item : items) {
      EndPieceIfFull();
      live_temporaries_ = 0;
      if (item.kind == Kind::kText) {
        Emit(Opcode::kPrintText, 0, AddText(item.text));
      } else {
        Emit(for_values, 0, Evaluate(item));
      }
    }
  }

  void EmitIf(const Statement& choice) {
    Jumps skips;
    JumpWhen(false, *choice.condition, skips);
    EmitStatement(choice.body[0]);
    if (choice.body.size() > 1 || choice.mark != 0) {
      const size_t past_else = Emit(Opcode::kJump, 0);
      AimHere(skips);
      skips = {past_else};
      if (choice.mark != 0) {
        Emit(Opcode::kMark, 0, choice.mark);
      } else {
        EmitStatement(choice.body[1]);
      }
    }
    AimHere(skips);
  }

  void EmitLateElse(const Statement& late_else) {
    const size_t skip = Emit(Opcode::kJumpUnlessMarked, 0, late_else.mark);
    EmitStatement(late_else.body[0]);
    AimHere({skip});
  }

  // The test comes last, so that a round takes one jump.
  void EmitLoop(const Statement& statement) {
    Loop loop;
    const ScopedValue innermost(loop_, &loop);
    const size_t entry = Emit(Opcode::kJump, 0);
    EmitStatement(statement.body[0]);
    AimHere(loop.continues);
    live_temporaries_ = 0;
    for (const Expression& step : statement.expressions) EmitForEffect(step, false);
    AimHere({entry});
    Jumps repeats;
    if (statement.condition) {
      JumpWhen(true, *statement.condition, repeats);
    } else {
      repeats.push_back(Emit(Opcode::kJump, 0));
    }
    Aim(repeats, entry + 1);
    AimHere(loop.breaks);
  }

  // Conditions

  // Jumps if the truth of `condition` is `wanted`, and otherwise goes on.
  void JumpWhen(bool wanted, const Expression& condition, Jumps& jumps) {
    CheckStack("expression");
    const ScopedValue scope(live_temporaries_, live_temporaries_);
    const Operands& operands = condition.operands;
    const Operator op = condition.kind == Kind::kChain ? operands[1].joiner : Operator::kNone;
    if (condition.kind == Kind::kNot) return JumpWhen(!wanted, operands[0], jumps);
    if (IsLogical(op)) return JumpOnLogic(wanted, op == Operator::kOr, operands, jumps);
    if (IsRelation(op) && operands.size() == 2) {
      const Expression right = operands[1];
      return JumpOnRelation(wanted, Hold(operands[0], Disturbs(right)), right, jumps);
    }
    const Slot value = Evaluate(condition);
    jumps.push_back(Emit(wanted ? Opcode::kJumpIfNotZero : Opcode::kJumpIfZero, 0, value));
  }

  // Any operand whose truth is `deciding` settles the whole.
  void JumpOnLogic(bool wanted, bool deciding, const Operands& operands, Jumps& jumps) {
    Jumps settled_otherwise;
    auto operand = operands.begin();
    for (; !operand.is_at_last(); ++operand)
      JumpWhen(deciding, *operand, wanted == deciding ? jumps : settled_otherwise);
    JumpWhen(wanted, *operand, jumps);
    AimHere(settled_otherwise);
  }

  void JumpOnRelation(bool wanted, Slot a, const Expression& right, Jumps& jumps) {
    Slot b = Evaluate(right);
    const Operator op = right.joiner;
    if (op == Operator::kEqual || op == Operator::kNotEqual) {
      const bool on_equal = wanted == (op == Operator::kEqual);
      return jumps.push_back(
          Emit(on_equal ? Opcode::kJumpIfEqual : Opcode::kJumpIfNotEqual, 0, a, b));
    }
    // Negating a relation reverses it, and makes a strict one loose or a loose one strict.
    if (wanted == (op == Operator::kGreater || op == Operator::kGreaterEqual)) std::swap(a, b);
    const bool strict = wanted == (op == Operator::kLess || op == Operator::kGreater);
    jumps.push_back(Emit(strict ? Opcode::kJumpIfLess : Opcode::kJumpIfLessEqual, 0, a, b));
  }

  // 0 where one of `falsehoods` is taken, else 1.
  void EmitTruth(Slot target, const Jumps& falsehoods) {
    Emit(Opcode::kMove, target, kOneSlot);
    const size_t skip = Emit(Opcode::kJump, 0);
    AimHere(falsehoods);
    Emit(Opcode::kMove, target, kZeroSlot);
    AimHere({skip});
  }

  // Expressions

  // The slot that has the value, which is a variable's own where possible.
  Slot Evaluate(const Expression& expression) {
    CheckStack("expression");
    line_ = expression.where.line;
    if (expression.kind == Kind::kNumber) return ConstantSlot(expression.text);
    if (expression.kind == Kind::kVariable) return store_.FindVariable(expression.text);
    if (expression.kind == Kind::kAssign || expression.kind == Kind::kPrefix)
      return Update(expression, std::nullopt);
    const Slot target = store_.Temporary(live_temporaries_);
    EvaluateInto(target, expression);
    return NewTemporary();
  }

  // As Evaluate, but if `effects_follow`, in a slot that they cannot change.
  Slot Hold(const Expression& expression, bool effects_follow) {
    if (!effects_follow) return Evaluate(expression);
    EvaluateInto(store_.Temporary(live_temporaries_), expression);
    return NewTemporary();
  }

  // Only the last instruction that runs writes `target`, so the expression may also read it.
  void EvaluateInto(Slot target, const Expression& expression) {
    CheckStack("expression");
    line_ = expression.where.line;
    const ScopedValue scope(live_temporaries_, live_temporaries_);
    const auto unary = [&](Opcode opcode, uint32_t b = 0) {
      Emit(opcode, target, Evaluate(expression.operands[0]), b);
    };
    switch (expression.kind) {
      case Kind::kElement: return unary(Opcode::kLoadElement, store_.FindArray(expression.text));
      case Kind::kLength: return EmitLength(target, expression.operands[0]);
      case Kind::kScale: return unary(Opcode::kScale);
      case Kind::kSquareRoot: return unary(Opcode::kSquareRoot);
      case Kind::kNegate: return unary(Opcode::kNegate);
      case Kind::kTruncate: return unary(Opcode::kTruncate);
      case Kind::kString: return EmitString(target, expression.text);
      case Kind::kNot: return EmitTruthOf(target, expression);
      case Kind::kChain: return EmitChain(target, expression);
      case Kind::kCall: return EmitCall(target, expression);
      case Kind::kRead: Emit(Opcode::kRead, target); return;
      case Kind::kPostfix: {
        const Slot old_value = NewTemporary();
        Update(expression, old_value);
        Emit(Opcode::kMove, target, old_value);
        return;
      }
      case Kind::kNumber:
      case Kind::kVariable:
      case Kind::kAssign:
      case Kind::kPrefix: Emit(Opcode::kMove, target, Evaluate(expression)); return;
      case Kind::kText:
      case Kind::kArray: Unreachable();  // They are no values, and print and calls see to them.
    }
  }

  void EmitLength(Slot target, const Expression& operand) {
    if (operand.kind == Kind::kArray) {
      Emit(Opcode::kArrayLength, target, store_.FindArray(operand.text));
    } else {
      Emit(Opcode::kLength, target, Evaluate(operand));
    }
  }

  void EmitString(Slot target, const std::string& text) {
    store_.has_strings = true;
    Emit(Opcode::kLoadString, target, AddText(text));
  }

  // A lone digit has one value in every base.
  Slot ConstantSlot(const std::string& text) {
    if (text.size() == 1) return DigitValue(text[0]);
    code_.constants.push_back({store_.AddSlot(), static_cast<uint32_t>(text.size())});
    code_.constant_texts += text;
    return code_.constants.back().slot;
  }

  void EmitTruthOf(Slot target, const Expression& condition) {
    Jumps falsehoods;
    JumpWhen(false, condition, falsehoods);
    EmitTruth(target, falsehoods);
  }

  void EmitChain(Slot target, const Expression& chain) {
    auto operand = chain.operands.begin();
    ++operand;
    if (IsLogical(operand->joiner)) return EmitTruthOf(target, chain);
    const size_t first_free = live_temporaries_;
    Slot left = Hold(chain.operands[0], Disturbs(*operand));
    for (; operand != chain.operands.end(); ++operand) {
      const Expression& right = *operand;
      const Slot result = operand.is_at_last() ? target : store_.Temporary(first_free);
      if (IsRelation(right.joiner)) {
        Jumps falsehoods;
        JumpOnRelation(false, left, right, falsehoods);
        EmitTruth(result, falsehoods);
      } else {
        Emit(ArithmeticOpcode(right.joiner), result, left, Evaluate(right));
      }
      left = result;
      live_temporaries_ = first_free + 1;
      if (chain.operands.is_long() && !operand.is_at_last()) EndPieceIfFull();
    }
  }

  void EmitCall(Slot target, const Expression& call) {
    CallSite site{store_.FindFunction(call.text)};
    site.live_temporaries = live_temporaries_;
    auto effects_to_come = std::ranges::count_if(call.operands, Disturbs);
    for (const Expression& argument : call.operands) {
      if (Disturbs(argument)) --effects_to_come;
      if (argument.kind == Kind::kArray) {
        site.arguments.push_back({Local::Kind::kArray, store_.FindArray(argument.text)});
      } else {
        site.arguments.push_back({Local::Kind::kNumber, Hold(argument, effects_to_come > 0)});
      }
    }
    line_ = call.where.line;
    Emit(Opcode::kCall, target, code_.calls.size());
    code_.calls.push_back(std::move(site));
  }

  // An assignment, ++ or --. Returns the slot of the new value, and copies the old to `old_value`.
  Slot Update(const Expression& change, std::optional<Slot> old_value) {
    std::optional<Expression> operand;
    if (change.kind == Kind::kAssign) operand = change.operands[1];
    const bool effects_follow = operand && Disturbs(*operand);
    const Place place = Locate(change.operands[0], effects_follow);
    const bool is_parameter = !place.array && IsParameter(place.slot);
    const bool is_seed = !place.array && place.slot == kSeedSlot;
    const Slot result = place.array || is_parameter || is_seed ? NewTemporary() : place.slot;
    if (change.op == Operator::kNone) {
      EvaluateInto(result, *operand);
    } else {
      const Slot current = Load(place, effects_follow);
      if (old_value) Emit(Opcode::kMove, *old_value, current);
      Emit(ArithmeticOpcode(change.op), result, current, operand ? Evaluate(*operand) : kOneSlot);
    }
    if (place.array) Emit(Opcode::kStoreElement, result, place.slot, *place.array);
    if (is_parameter) Emit(Opcode::kSetParameter, place.slot, result);
    if (is_seed) Emit(Opcode::kSetSeed, place.slot, result);
    return result;
  }

  Place Locate(const Expression& place, bool effects_follow) {
    if (place.kind == Kind::kVariable) return {store_.FindVariable(place.text), std::nullopt};
    return {Hold(place.operands[0], effects_follow), store_.FindArray(place.text)};
  }

  Slot Load(const Place& place, bool effects_follow) {
    if (!place.array && !effects_follow) return place.slot;
    const Slot copy = NewTemporary();
    Emit(place.array ? Opcode::kLoadElement : Opcode::kMove, copy, place.slot,
         place.array.value_or(0));
    return copy;
  }

  Code& code_;
  Store& store_;
  const Runner* run_;
  size_t open_jumps_ = 0;  // Those that have no target yet.
  int line_ = 0;
  size_t live_temporaries_ = 0;  // They are taken and freed as a stack.
  Loop* loop_ = nullptr;
};

}  // namespace

void CompileStatements(const List<Statement>& statements, Store& store,
                       const std::function<void(Code&)>& run) {
  PWB_CHECK(!statements.empty());
  Code code{statements[0].where.file};
  const absl::Cleanup release([&] { store.Release(code); });
  Compiler(code, store, &run).Compile(statements, Opcode::kEnd);
}

const Code& CompileDefinition(const Definition& definition, Store& store) {
  Code code{definition.where.file};
  Compiler(code, store, nullptr).Compile(definition.body, Opcode::kReturn);
  Function& function = store.Undefine(definition.name);
  function.code = std::move(code);
  function.is_void = definition.is_void;
  function.parameter_count = definition.parameter_count;
  for (const auto& [kind, name] : definition.locals) {
    function.locals.push_back(
        {kind, kind == Local::Kind::kNumber ? store.FindVariable(name) : store.FindArray(name)});
  }
  return *function.code;
}

}  // namespace pwb::bc
