// The math library for modest arguments at scales up to about 120, computed in WordBalls.
//
// Each function makes one attempt, and gives the true value truncated to `scale`, or none. It gives
// none for what is too large for it, and when its error leaves a digit in doubt, which is
// rare. math_library.h then takes its general way.
#pragma once

#include <cstdint>
#include <optional>

#include "core/bignum/decimal.h"

namespace pwb::bignum::everyday {

std::optional<Decimal> Sine(const Decimal& x, int64_t scale);
std::optional<Decimal> Cosine(const Decimal& x, int64_t scale);
std::optional<Decimal> Arctangent(const Decimal& x, int64_t scale);
std::optional<Decimal> Exponential(const Decimal& x, int64_t scale);
std::optional<Decimal> Logarithm(const Decimal& x, int64_t scale);              // x is positive.
std::optional<Decimal> Bessel(int64_t order, const Decimal& x, int64_t scale);  // order >= 0.

}  // namespace pwb::bignum::everyday
