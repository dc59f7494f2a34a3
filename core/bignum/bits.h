// Integers as strings of bits. Limbs are decimal, so each call converts to binary and back.
#pragma once

#include "core/bignum/integer.h"

namespace pwb::bignum {

enum class BitOperation { kAnd, kOr, kXor };

// Neither number is negative.
Integer CombineBits(BitOperation operation, const Integer& a, const Integer& b);

}  // namespace pwb::bignum
