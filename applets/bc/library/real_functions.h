// Powers, roots, logarithms and angles. Each result is the true value, truncated to `scale`.
// An argument for which there is no such value is an Error.
#pragma once

#include <cstdint>

#include "core/bignum/decimal.h"

namespace pwb::bc::real {

using bignum::Decimal;

Decimal Power(const Decimal& base, const Decimal& exponent, int64_t scale);
// The whole part of `degree` counts.
Decimal Root(const Decimal& x, const Decimal& degree, int64_t scale);
Decimal Logarithm(const Decimal& x, const Decimal& base, int64_t scale);
Decimal Tangent(const Decimal& x, int64_t scale);
// Of the point (x, y), above -pi and up to pi.
Decimal Angle(const Decimal& y, const Decimal& x, int64_t scale);
Decimal Degrees(const Decimal& radians, int64_t scale);
Decimal Radians(const Decimal& degrees, int64_t scale);

}  // namespace pwb::bc::real
