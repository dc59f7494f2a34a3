#include "applets/awk/run/control.h"

#include <algorithm>
#include <array>

#include "core/base/concat.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"

namespace pwb::awk {

void Control::RunActions(Label entry) {
  try {
    loop_(code_.EntryOf(entry));
  } catch (const ExitRequest&) {
    is_exiting_ = true;
  }
  Unwind();
}

void Control::RunRules(Label entry) {
  const ScopedValue reading(is_in_rules_, true);
  RunActions(entry);
}

// With no call in progress, every parameter is unset.
void Control::Unwind() {
  if (calls_.empty()) return;
  calls_.Clear();
  for (const Routine& function : program_.functions)
    std::ranges::fill(registers_.ParametersOf(function), Value());
}

void Control::ReturnToRules(std::string_view statement) {
  if (!is_in_rules_ || nesting_ > 0)
    throw Error(Concat(statement, " is outside the rules for records"));
  Unwind();
}

const Step* Control::Exit() {
  if (nesting_ > 0) throw ExitRequest();
  is_exiting_ = true;
  return &code_.halt();
}

const Routine* Control::FindFunction(std::string_view name) const {
  const auto found = program_.function_numbers.find(name);
  return found == program_.function_numbers.end() ? nullptr : &program_.functions[found->second];
}

const Step* Control::Enter(const Step& caller, const Routine& routine) {
  staged_arguments_.resize(routine.parameter_count);
  staged_list_.clear();
  for (size_t i = 0; i < routine.parameter_count; ++i) {
    if (i < caller.count) staged_arguments_[i] = *caller.list[i];
    staged_list_.push_back(&staged_arguments_[i]);
  }
  calls_.Enter(caller, staged_list_, registers_.ParametersOf(routine).data(), converter_);
  staged_arguments_.clear();
  return code_.EntryOf(routine.entry);
}

Value Control::Call(const Routine& routine, std::span<Value* const> arguments) {
  CheckStack("function calls");
  const ScopedValue nested(nesting_, nesting_ + 1);
  Value result;
  const std::span<Value> live = registers_.temporaries();
  const std::array<Step, 2> call_then_halt = {
      Step{.a = &result,
           .c = live.data(),
           .d = live.data() + live.size(),
           .list = arguments.data(),
           .count = static_cast<uint32_t>(arguments.size())},
      code_.halt()};
  loop_(Enter(call_then_halt[0], routine));
  return result;
}

// Calls that are abandoned do not return, so what their returns would restore is saved here.
std::optional<Value> Control::CallAbandonable(const Routine& routine) {
  std::vector<std::span<Value>> locals = {registers_.temporaries()};
  for (const Routine& function : program_.functions)
    locals.push_back(registers_.ParametersOf(function));
  std::vector<Value> saved;
  for (const std::span<Value> run : locals) saved.insert(saved.end(), run.begin(), run.end());
  const size_t depth = calls_.size();
  try {
    return Call(routine, {});
  } catch (const Abandonment&) {
    calls_.Truncate(depth);
    auto next = saved.begin();
    for (const std::span<Value> run : locals) {
      for (Value& local : run) local = std::move(*next++);
    }
    return std::nullopt;
  }
}

void Control::CallBuiltin(const Builtin& builtin, std::span<Value* const> arguments,
                          Value& result) {
  if (!builtin.Accepts(arguments.size()))
    throw Error(Concat("wrong number of arguments to ", builtin.name));
  const Op op = program_.has_exact_integers ? ExactTwinOf(OpOf(builtin)) : OpOf(builtin);
  const auto argument = [&](size_t i) { return i < arguments.size() ? arguments[i] : nullptr; };
  const std::array<Step, 2> call_then_halt = {Step{.handler = code_.HandlerOf(op),
                                                   .a = &result,
                                                   .b = argument(0),
                                                   .c = argument(1),
                                                   .d = argument(2),
                                                   .list = arguments.data(),
                                                   .count = static_cast<uint32_t>(arguments.size()),
                                                   .extra = Program::kSpareCache},
                                              code_.halt()};
  loop_(call_then_halt.data());
}

}  // namespace pwb::awk
