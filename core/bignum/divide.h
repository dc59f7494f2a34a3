// Division of integers. A quotient is truncated towards zero, and a remainder has the dividend's
// sign. A divisor of zero is an Error.
#pragma once

#include "core/bignum/integer.h"

namespace pwb::bignum {

// Where divisor and quotient both have this many limbs, a reciprocal beats long division. On
// divisors of 20 to 80 limbs, 20 takes the same time as this, and 80 takes over a third longer.
inline constexpr int64_t kNewtonThreshold = 40;

struct Division {
  Integer quotient;
  Integer remainder;
};

Division DivideWithRemainder(const Integer& dividend, const Integer& divisor);

inline Integer operator/(const Integer& a, const Integer& b) {
  return DivideWithRemainder(a, b).quotient;
}
inline Integer operator%(const Integer& a, const Integer& b) {
  return DivideWithRemainder(a, b).remainder;
}

// Divides many numbers by one positive divisor, whose reciprocal it finds once.
class Divisor {
 public:
  // Each step of a division finds `step_limbs` of the quotient, at most as many as `value` has.
  Divisor(Integer value, int64_t step_limbs);
  explicit Divisor(const Integer& value) : Divisor(value, value.size()) {}

  const Integer& value() const { return value_; }
  Division Divide(const Integer& dividend) const;

 private:
  Integer TakeQuotient(Integer& window) const;

  Integer value_;
  int64_t step_limbs_;
  Integer reciprocal_;  // Zero where long division is faster.
};

}  // namespace pwb::bignum
