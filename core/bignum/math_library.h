// bc's math library. Each result is the true value, truncated to `scale`.
//
// The value is computed as a ball with some guard digits. If the two ends of the ball truncate
// alike, that is the answer; if not, the guard is doubled. This ends because these functions take
// a decimal to a decimal only at the few points that are treated apart. A short cut,
// in everyday.h, answers most calls first.
#pragma once

#include "core/bignum/decimal.h"

namespace pwb::bignum::math {

Decimal Sine(const Decimal& x, int64_t scale);
Decimal Cosine(const Decimal& x, int64_t scale);
Decimal Arctangent(const Decimal& x, int64_t scale);
Decimal Exponential(const Decimal& x, int64_t scale);
// Where x is not positive this is 1 - 10^scale, which scripts test for.
Decimal Logarithm(const Decimal& x, int64_t scale);
// Of the first kind. The whole part of `order` counts.
Decimal Bessel(const Decimal& order, const Decimal& x, int64_t scale);
Decimal Pi(int64_t scale);

}  // namespace pwb::bignum::math
