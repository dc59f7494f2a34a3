#include "applets/awk/run/code.h"

#include <functional>

#include "core/base/check.h"

namespace pwb::awk {

Code::Code(const Program& program, Registers& registers)
    : program_(program), steps_(program.code.size()) {
  PWB_CHECK(program.code[0].op == Op::kHalt);
  for (const Instruction& instruction : program.code) {
    for (const Register operand : instruction.list)
      operand_lists_.push_back(registers.AddressOf(operand));
  }
  Value* const* list = operand_lists_.data();
  for (size_t i = 0; i < steps_.size(); ++i) {
    const Instruction& instruction = program.code[i];
    steps_[i] = {.a = registers.AddressOf(instruction.a),
                 .b = registers.AddressOf(instruction.b),
                 .c = registers.AddressOf(instruction.c),
                 .d = registers.AddressOf(instruction.d),
                 .target = instruction.target ? EntryOf(*instruction.target) : nullptr,
                 .list = list,
                 .count = static_cast<uint32_t>(instruction.list.size()),
                 .extra = instruction.extra};
    list += instruction.list.size();
  }
}

void Code::Bind(const void* const* handlers) {
  handlers_ = handlers;
  for (size_t i = 0; i < steps_.size(); ++i)
    steps_[i].handler = HandlerOf(program_.code[i].op, program_.code[i].jumps_if);
}

const void* Code::HandlerOf(Op op, bool jumps_if) const {
  PWB_CHECK(is_bound());
  return handlers_[2 * static_cast<size_t>(op) + (jumps_if ? 0 : 1)];
}

SourceLocation Code::LocationOf(const Step* step) const {
  const bool is_ours = std::less_equal<>()(steps_.data(), step) &&
                       std::less<>()(step, steps_.data() + steps_.size());
  if (!is_ours) return {};
  return program_.code[static_cast<size_t>(step - steps_.data())].location;
}

}  // namespace pwb::awk
