// Every variable, constant and temporary of a running program. Their addresses never change.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/awk/compile/program.h"
#include "applets/awk/data/array.h"
#include "applets/awk/data/value.h"
#include "core/base/check.h"

namespace pwb::awk {

class Registers {
 public:
  explicit Registers(const Program& program);
  Registers(const Registers&) = delete;
  Registers& operator=(const Registers&) = delete;
  ~Registers();

  // By its number among the program's variables, such as a Special.
  Value& operator[](uint32_t variable) {
    PWB_CHECK(variable < program_.variables.size());
    return values_[variable];
  }
  std::span<Value> ParametersOf(const Routine& routine) {
    return std::span(values_).subspan(routine.first_parameter, routine.parameter_count);
  }
  std::span<Value> temporaries() { return std::span(values_).subspan(program_.fixed.size()); }
  // Null for no register.
  Value* AddressOf(Register operand);

  // The array in a register or an element. It makes one if `holder` is unset.
  Array& ArrayIn(Value& holder) const {
    return holder.is_array() ? holder.array() : MakeArrayIn(holder);
  }
  // For ENVIRON and PROCINFO, which are arrays only if the program mentions them. Null if missing.
  const Value* FindIn(uint32_t variable, std::string_view key);
  // The name for a variable's register, else "an element".
  std::string Describe(const Value& holder) const;

 private:
  Array& MakeArrayIn(Value& holder) const;

  const Program& program_;
  std::vector<Value> values_;  // The fixed ones, and then the temporaries.
};

}  // namespace pwb::awk
