// Multiplication of runs of limbs, by the method that suits their length.
#pragma once

#include "core/bignum/limbs.h"

namespace pwb::bignum {

// The lengths of the shorter factor, in limbs, from which each method is used.
// On factors of 40 to 320 limbs, 40 takes 15% longer than this, and 160 the same time.
inline constexpr size_t kKaratsubaThreshold = 80;
// On factors of 300 to 2,400 limbs, every value from 300 to 1,800 is within 6% of this one.
inline constexpr size_t kNttThreshold = 600;

// Fills `product`, which has a.size() + b.size() limbs and overlaps neither. Neither is empty.
void MultiplyLimbs(Limbs product, ConstLimbs a, ConstLimbs b);

}  // namespace pwb::bignum
