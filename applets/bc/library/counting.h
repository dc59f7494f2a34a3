// Combinatorics. No argument is negative, and a result that would be too long is an Error.
#pragma once

#include "core/bignum/integer.h"

namespace pwb::bc {

// The ways to take k of n things, in order and in no order. There are none if k is above n.
bignum::Integer Permutations(const bignum::Integer& n, const bignum::Integer& k);
bignum::Integer Combinations(const bignum::Integer& n, const bignum::Integer& k);

bignum::Integer Fibonacci(const bignum::Integer& n);

}  // namespace pwb::bc
