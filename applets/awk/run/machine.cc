#include "applets/awk/run/machine.h"

#include <algorithm>
#include <cerrno>

#include "core/base/concat.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"

namespace pwb::awk {

Machine::Machine(const Program& compiled, const Settings& options, Writer& out,
                 Diagnostics& messages)
    : program(compiled),
      settings(options),
      diagnostics(messages),
      streams(out, settings, record_separator, [this] { return EnvironmentForCommands(); }),
      matchers(program.regex_cache_count),
      replacements(program.regex_cache_count),
      splitters(program.splitter_cache_count),
      formats(program.format_cache_count),
      registers_(program.fixed) {
  registers_.resize(program.fixed.size() + program.temporary_count);
  Load();
  InitialiseSpecials();
  for (const auto& [pattern, location] : program.regex_constants) {
    try {
      patterns.Compile(pattern);
    } catch (const Error& error) {
      throw location.ErrorHere(error.message());
    }
  }
}

// The process is about to end, and freeing a large array takes a good part of filling it.
Machine::~Machine() {
#ifndef PWB_SANITIZE
  for (Value& value : registers_) value.Abandon();
#endif
}

Value* Machine::AddressOf(Register operand) {
  if (!operand) return nullptr;
  const bool is_temporary = operand.bank == Register::Bank::kTemporary;
  return (is_temporary ? temporaries().data() : registers_.data()) + operand.index;
}

void Machine::Load() {
  for (const Instruction& instruction : program.code) {
    for (const Register operand : instruction.list) operand_lists_.push_back(AddressOf(operand));
  }
  steps_.resize(program.code.size());
  Value* const* list = operand_lists_.data();
  for (size_t i = 0; i < steps_.size(); ++i) {
    const Instruction& instruction = program.code[i];
    steps_[i] = {.a = AddressOf(instruction.a),
                 .b = AddressOf(instruction.b),
                 .c = AddressOf(instruction.c),
                 .d = AddressOf(instruction.d),
                 .target = instruction.target ? EntryOf(*instruction.target) : nullptr,
                 .list = list,
                 .count = static_cast<uint32_t>(instruction.list.size()),
                 .extra = instruction.extra};
    list += instruction.list.size();
  }
}

int Machine::Run() {
  try {
    RunPart(program.begin);
    const bool skips_end = exiting_ && settings.traditional;
    if (program.rules && !exiting_) {
      const ScopedValue reading(in_rules_, true);
      RunPart(*program.rules);
    }
    if (exiting_) input.Finish();
    if (!skips_end) RunPart(program.end);
    input.Finish();
    streams.CloseAll();
    input.CommitEdits();
  } catch (const Error& error) {
    if (error.cause().number() == EPIPE) streams.DieIfOutputIsBroken();
    throw;
  }
  return exit_status;
}

void Machine::RunPart(Label entry) {
  try {
    Execute(EntryOf(entry));
  } catch (const ExitRequest&) {
    exiting_ = true;
  }
  Unwind();
}

// With no call in progress, every parameter is unset.
void Machine::Unwind() {
  if (calls.empty()) return;
  calls.Clear();
  for (const Routine& function : program.functions)
    std::fill_n(&registers_[function.first_parameter], function.parameter_count, Value());
}

void Machine::ReturnToRules(std::string_view statement) {
  if (!in_rules_ || nesting_ > 0)
    throw Error(Concat(statement, " is outside the rules for records"));
  Unwind();
}

const Step* Machine::Exit() {
  if (nesting_ > 0) throw ExitRequest();
  exiting_ = true;
  return steps_.data();
}

const Routine* Machine::FindFunction(std::string_view name) const {
  const auto found = program.function_numbers.find(name);
  return found == program.function_numbers.end() ? nullptr : &program.functions[found->second];
}

const Step* Machine::Enter(const Step& caller, const Routine& routine) {
  staged_arguments_.resize(routine.parameter_count);
  staged_list_.clear();
  for (size_t i = 0; i < routine.parameter_count; ++i) {
    if (i < caller.count) staged_arguments_[i] = *caller.list[i];
    staged_list_.push_back(&staged_arguments_[i]);
  }
  calls.Enter(caller, staged_list_, &registers_[routine.first_parameter], converter);
  staged_arguments_.clear();
  return EntryOf(routine.entry);
}

Value Machine::Call(const Routine& routine, std::span<Value* const> arguments) {
  CheckStack("function calls");
  const ScopedValue nested(nesting_, nesting_ + 1);
  Value result;
  const std::span<Value> live = temporaries();
  const std::array<Step, 2> call_then_halt = {
      Step{.a = &result,
           .c = live.data(),
           .d = live.data() + live.size(),
           .list = arguments.data(),
           .count = static_cast<uint32_t>(arguments.size())},
      steps_[0]};
  Execute(Enter(call_then_halt[0], routine));
  return result;
}

void Machine::CallBuiltin(const Step& caller, const Builtin& builtin) {
  if (builtin.op == Op::kSub || builtin.op == Op::kGsub)
    throw Error(Concat(builtin.name, " cannot be called indirectly"));
  if (!builtin.Accepts(caller.count))
    throw Error(Concat("wrong number of arguments to ", builtin.name));
  const auto argument = [&caller](size_t i) { return i < caller.count ? caller.list[i] : nullptr; };
  const std::array<Step, 2> call_then_halt = {Step{.handler = HandlerOf(builtin.op),
                                                   .a = caller.a,
                                                   .b = argument(0),
                                                   .c = argument(1),
                                                   .d = argument(2),
                                                   .list = caller.list,
                                                   .count = caller.count,
                                                   .extra = Program::kSpareCache},
                                              steps_[0]};
  Execute(call_then_halt.data());
  splitters[Program::kSpareCache].Forget();  // split and patsplit read a pattern differently.
}

std::string Machine::Describe(const Value& holder) const {
  for (size_t i = 0; i < program.variables.size(); ++i) {
    if (&registers_[i] == &holder) return program.variables[i].name;
  }
  return "an element";
}

Array& Machine::MakeArrayIn(Value& holder) const {
  if (!holder.is_unset())
    throw Error(Concat("attempt to use ", Describe(holder), ", a scalar, as an array"));
  return (holder = Value::NewArray()).array();
}

// Adds the line of the program and, while a file is being read, the place in that.
Error Machine::Locate(const Error& error, const Step* step) {
  const bool is_ours = std::less_equal<>()(steps_.data(), step) &&
                       std::less<>()(step, steps_.data() + steps_.size());
  const Location location =
      is_ours ? program.code[static_cast<size_t>(step - steps_.data())].location : Location();
  if (location.source == nullptr || !error.position().file.empty()) return error;
  Position position{location.source->name(), location.source->LineAt(location.offset)};
  const Value& file = global(kFILENAME);
  const Value& line = global(kFNR);
  if (error.kind() == ErrorKind::kSystem || !in_rules_ || !file.has_string() || !line.is_number())
    return error.At(std::move(position));
  return {std::move(position), Concat(error.message(), " (FILENAME=", std::string_view(file.text()),
                                      " FNR=", ToClampedInteger(line.number()), ')')};
}

}  // namespace pwb::awk
