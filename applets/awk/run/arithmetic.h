// The operations on doubles that are more than the processor's own.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "applets/awk/data/number.h"
#include "core/base/error.h"

namespace pwb::awk {

[[noreturn, gnu::cold, gnu::noinline]] inline void RefuseNegativeBits() {
  throw Error("operations on bits take no negative numbers");
}

[[noreturn, gnu::cold, gnu::noinline]] inline void RefuseZeroDivisor() {
  throw Error("division by zero");
}

struct Quotient {
  double operator()(double x, double y) const {
    if (y == 0) RefuseZeroDivisor();
    return x / y;
  }
};

struct Remainder {
  [[gnu::always_inline]] double operator()(double x, double y) const {
    int64_t dividend = 0;
    int64_t divisor = 0;
    if (ToExactInteger(x, dividend) && ToExactInteger(y, divisor) && divisor != 0) [[likely]]
      return std::copysign(static_cast<double>(dividend % divisor), x);
    if (y == 0) RefuseZeroDivisor();
    return std::fmod(x, y);
  }
};

// Repeated squaring, as in gawk, which is exact while the result is.
inline double PowerOf(double base, double exponent) {
  int64_t count = 0;
  if (!ToExactInteger(exponent, count)) return std::pow(base, exponent);
  double result = 1;
  for (int64_t left = std::abs(count); left > 0; left /= 2, base *= base) {
    if (left % 2 == 1) result *= base;
  }
  return count < 0 ? 1 / result : result;
}

}  // namespace pwb::awk
