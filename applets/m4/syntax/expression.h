// The integer expressions of `eval`: C's operators and `**`, on 32 bits that wrap.
#pragma once

#include <cstdint>
#include <string_view>

#include "applets/m4/base/settings.h"

namespace pwb::m4 {

inline constexpr int kLargestRadix = 36;  // Ten digits and the letters.

enum class Fault : uint8_t {
  kNone,
  kSyntax,
  kMissingParenthesis,
  kBadInput,
  kExcessInput,
  kInvalidOperator,  // One that assigns.
  kDivideByZero,
  kModuloByZero,
  kNegativeExponent,
};

struct Evaluation {
  int32_t value = 0;
  Fault fault = Fault::kNone;  // The first.
  size_t single_equals = 0;    // How often `=` stood for `==`.
};

// Throws an Error only for nesting that would overflow the stack.
Evaluation Evaluate(std::string_view expression, Dialect dialect);

}  // namespace pwb::m4
