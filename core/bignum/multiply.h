// Multiplication of runs of limbs, by the method that suits their length.
#pragma once

#include "core/bignum/limbs.h"

namespace pwb::bignum {

// The lengths of the shorter factor, in limbs, from which each method is the fastest.
inline constexpr size_t kKaratsubaThreshold = 80;
inline constexpr size_t kNttThreshold = 600;

// Fills `product`, which has a.size() + b.size() limbs and overlaps neither. Neither is empty.
void MultiplyLimbs(Limbs product, ConstLimbs a, ConstLimbs b);

}  // namespace pwb::bignum
