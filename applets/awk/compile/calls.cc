#include "applets/awk/compile/expression_compiler.h"
#include "core/base/concat.h"

namespace pwb::awk {

Register ExpressionCompiler::EvaluateCall(const Node& node, Register hint) {
  if (node.builtin == nullptr) {
    const Register result = Finish(FunctionCall(node), hint);
    out_.ResumeProbe();
    return result;
  }
  if (node.builtin->changes_its_target()) return EvaluateSubstitution(node);
  return Finish(BuiltinCall(node), hint);
}

Instruction ExpressionCompiler::BuiltinCall(const Node& node) {
  const auto scope = out_.Scope();
  for (size_t i = 0; i < node.children.size(); ++i) {
    // A function fills the arrays that it is given, but for a first one that has a second.
    const bool is_only_read = i == 0 && node.children.size() > 1;
    if (node.builtin->PassingOf(i) == Passing::kArray)
      EmitIfTable(is_only_read ? Op::kReadAllSymbols : Op::kProtectSymbols, node[i]);
  }
  Instruction call{.op = OpOf(*node.builtin),
                   .list = EvaluateAll(node.children, node.builtin),
                   .extra = NewCache(OpOf(*node.builtin))};
  const auto argument = [&call](size_t i) {
    return i < call.list.size() ? call.list[i] : Register();
  };
  call.b = argument(0);
  call.c = argument(1);
  call.d = argument(2);
  if (call.op == Op::kSprintf) CheckFormatArguments(call.list);
  return call;
}

void ExpressionCompiler::CheckFormatArguments(const std::vector<Register>& operands) {
  if (settings_.lint != Lint::kOff) out_.Emit({.op = Op::kWarnOfArguments, .list = operands});
}

uint32_t ExpressionCompiler::NewCache(Op op) {
  switch (op) {
    case Op::kMatches:
    case Op::kMatch:
    case Op::kGensub: return program_.regex_cache_count++;
    case Op::kSplit:
    case Op::kPatsplit: return program_.splitter_cache_count++;
    case Op::kSprintf: return program_.format_cache_count++;
    default: return 0;  // The other instructions remember nothing.
  }
}

Instruction ExpressionCompiler::FunctionCall(const Node& node) {
  const bool by_name = node.kind == Kind::kIndirectCall;
  if (!by_name && node.index == kUndefinedFunction)
    return {.op = Op::kFail, .b = out_.String(Concat("function ", node.text, " is not defined"))};

  const Routine* const callee = by_name ? nullptr : &program_.functions[node.index];
  Instruction call{.op = by_name ? Op::kCallByName : Op::kCall,
                   .c = Register::Temporary(0),
                   .d = Register::Temporary(out_.live_temporaries())};
  const auto scope = out_.Scope();
  const std::vector<Hazards> later = HazardsAfter(node.children);
  for (size_t i = 0; i < node.children.size(); ++i) {
    if (by_name) {
      EmitIfTable(Op::kReadAllSymbols, node[i]);
      call.list.push_back(EvaluateArgument(node[i], nullptr, later[i]));
    } else if (i < callee->parameter_count) {
      const Variable& parameter = program_.variables[callee->first_parameter + i];
      call.list.push_back(EvaluateArgument(node[i], &parameter, later[i]));
    } else {
      EvaluateEither(node[i]);  // One too many, which has only its effects.
    }
  }
  if (by_name) {
    call.b = call.list[0];
    call.list.erase(call.list.begin());
  } else {
    call.list.resize(callee->parameter_count, out_.Unset());
    call.b = Register::Fixed(callee->first_parameter);
    CopyOverwrittenArguments(call);
    call.target = callee->entry;
  }
  return call;
}

// Parameters are set in order, so in a recursive call a later argument cannot be an earlier one.
void ExpressionCompiler::CopyOverwrittenArguments(Instruction& call) {
  for (uint32_t i = 0; i < call.list.size(); ++i) {
    Register& argument = call.list[i];
    if (argument.bank == Register::Bank::kFixed && argument.index - call.b.index < i)
      argument = Finish({.op = Op::kShare, .b = argument}, {});
  }
}

// With no `parameter` to go by, a variable is an array if its own scope says so.
Register ExpressionCompiler::EvaluateArgument(const Node& argument, const Variable* parameter,
                                              Hazards later) {
  if (argument.kind == Kind::kVariable) {
    const Variable& variable = program_.variables[argument.index];
    if (IsPassedAsArray(&variable, parameter != nullptr ? *parameter : variable))
      return out_.Emit({.op = Op::kMakeArray, .a = Register::Fixed(argument.index)});
  } else if (argument.kind == Kind::kElement && parameter != nullptr &&
             IsPassedAsArray(nullptr, *parameter)) {
    return Finish(ElementAccess(Op::kOfferSubarray, argument), {});
  }
  return Operand(argument, later, Passing::kEither);
}

}  // namespace pwb::awk
