// Multiplication in time n log n, by number-theoretic transforms.
//
// The columns of a product are the convolution of the factors' limbs. It is computed modulo three
// primes just under 2^62, which together exceed any column, and the Chinese remainder theorem
// gives the columns back. All of it is integer arithmetic, so there is no rounding to reason about.
#pragma once

#include "core/bignum/limbs.h"

namespace pwb::bignum {

// As MultiplyLimbs. A square, where `a` and `b` are the same run, takes a third less time.
void MultiplyByNtt(Limbs product, ConstLimbs a, ConstLimbs b);

}  // namespace pwb::bignum
