// Roots, powers and products of integers.
#pragma once

#include "core/bignum/integer.h"

namespace pwb::bignum {

// Truncated. `value` is not negative.
Integer SquareRoot(const Integer& value);

Integer Power(const Integer& base, uint64_t exponent);

// The remainder of the power, with the power's sign. `exponent` is not negative. As in every dc,
// an exponent of 0 gives 1, even modulo 1.
Integer PowerModulo(const Integer& base, const Integer& exponent, const Integer& modulus);

// Never negative.
Integer GreatestCommonDivisor(Integer a, Integer b);

Integer Factorial(int64_t n);
double Log10OfFactorial(double n);

}  // namespace pwb::bignum
