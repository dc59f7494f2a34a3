// Decides in whole numbers whether a root or a power of a decimal is rational.
#pragma once

#include <cstdint>
#include <optional>

#include "core/bignum/decimal.h"

namespace pwb::bc {

// In lowest terms. The denominator is positive.
struct Ratio {
  int64_t numerator;
  int64_t denominator;
};

// None if either part is too large.
std::optional<Ratio> AsRatioOfWords(const bignum::Decimal& x);

// Truncated. `value` is not negative, and `degree` is positive.
bignum::Integer WholeRoot(const bignum::Integer& value, int64_t degree);

// None if it is irrational. `x` and `degree` are positive.
std::optional<bignum::Decimal> ExactRoot(const bignum::Decimal& x, int64_t degree);

// Whether base^exponent is x. Both are positive, and the base is not 1.
bool IsExactPower(const bignum::Decimal& base, const bignum::Decimal& exponent,
                  const bignum::Decimal& x);

}  // namespace pwb::bc
