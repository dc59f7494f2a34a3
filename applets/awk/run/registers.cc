#include "applets/awk/run/registers.h"

#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::awk {

Registers::Registers(const Program& program) : program_(program), values_(program.fixed) {
  values_.resize(program.fixed.size() + program.temporary_count);
}

// The process is about to end, and freeing a large array takes a good part of filling it.
Registers::~Registers() {
#ifndef PWB_SANITIZE
  for (Value& value : values_) value.Abandon();
#endif
}

Value* Registers::AddressOf(Register operand) {
  if (!operand) return nullptr;
  const bool is_temporary = operand.bank == Register::Bank::kTemporary;
  const std::span<Value> bank = is_temporary ? temporaries() : std::span(values_);
  PWB_CHECK(operand.index <= bank.size());  // A call names the end of a run of temporaries.
  return bank.data() + operand.index;
}

const Value* Registers::FindIn(uint32_t variable, std::string_view key) {
  const Value& holder = (*this)[variable];
  return holder.is_array() ? holder.array().Find(Value::Of(key).text()) : nullptr;
}

std::string Registers::Describe(const Value& holder) const {
  for (size_t i = 0; i < program_.variables.size(); ++i) {
    if (&values_[i] == &holder) return program_.variables[i].name;
  }
  return "an element";
}

Array& Registers::MakeArrayIn(Value& holder) const {
  if (!holder.is_unset())
    throw Error(Concat("attempt to use ", Describe(holder), ", a scalar, as an array"));
  holder = Value::NewArray();
  return holder.array();
}

}  // namespace pwb::awk
