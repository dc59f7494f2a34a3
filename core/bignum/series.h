// Sums of series in which each term is a rational multiple of the one before.
//
// Binary splitting sums a range of terms as one exact fraction, made from those of its halves. The
// multiplications are then few and of like lengths, where the fast methods pay.
#pragma once

#include <functional>

#include "core/bignum/ball.h"

namespace pwb::bignum {

// From this precision, in limbs, splitting is used. For e, s and l at 100 to 800 digits, 6 and 24
// are within 4% of this, and 48 takes 44% longer.
inline constexpr int64_t kSplittingThreshold = 12;

// 1 + x/d(1) + x^2/(d(1) d(2)) + ..., where the divisor d is positive and grows.
Ball SumPowerSeries(const Decimal& x, const std::function<SignedWide(int64_t)>& divisor,
                    int64_t precision);

Ball Pi(int64_t precision);

}  // namespace pwb::bignum
