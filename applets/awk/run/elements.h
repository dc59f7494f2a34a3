// Finds an array's element by any operand.
#pragma once

#include "applets/awk/data/array.h"
#include "applets/awk/data/value.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/registers.h"

namespace pwb::awk {

// `holder` is a register or an element. If it is unset it becomes an array.
class Elements {
 public:
  Elements(const Registers& registers, Converter& converter)
      : registers_(registers), converter_(converter) {}

  // Null if it is missing.
  Value* Find(Value& holder, const Value& subscript);
  // It is added if it is missing.
  Value& At(Value& holder, const Value& subscript);
  void Erase(Value& holder, const Value& subscript);

 private:
  const Registers& registers_;
  Converter& converter_;
};

}  // namespace pwb::awk
