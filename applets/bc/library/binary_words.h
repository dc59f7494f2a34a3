// Whole numbers as words of so many bytes. Unless it is said, no argument is negative. What does
// not fit a word is dropped from its top, and a word that would be too long is an Error.
#pragma once

#include <cstdint>
#include <vector>

#include "core/bignum/integer.h"

namespace pwb::bc::word {

using bignum::Integer;

// The bytes that it needs, without and with a sign. Only the second may be given a negative value.
int64_t UnsignedSize(const Integer& value);
int64_t SignedSize(const Integer& value);
// The next power of two, which is the size of a word whose size is not given.
int64_t RoundSize(int64_t size);

// A negative value becomes its two's complement.
Integer Wrap(const Integer& value, int64_t size);
// The highest first.
std::vector<bignum::Limb> Bytes(const Integer& value, int64_t size);

Integer Complement(const Integer& value, int64_t size);
Integer Reverse(const Integer& value, int64_t size);
// Negative places rotate to the right.
Integer RotateLeft(const Integer& value, const Integer& places, int64_t size);

// These have no size.
Integer ShiftLeft(const Integer& value, int64_t places);
Integer ShiftRight(const Integer& value, int64_t places);

}  // namespace pwb::bc::word
