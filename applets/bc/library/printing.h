// The ways to print a value, beyond a number in the output base.
#pragma once

#include <cstdint>
#include <string>

#include "core/bignum/decimal.h"

namespace pwb::bc {

// A string's escapes are expanded when it is printed, and an unknown one stays as it is.
std::string TextToPrint(const bignum::Decimal& string);
// For `stream`: a string as it is, or the magnitude of a number's whole part in base 256.
std::string TextToStream(const bignum::Decimal& value);

// The bases 0 and 1 are scientific and engineering notation. Throws if `base` is none.
std::string FormatInAnyBase(const bignum::Decimal& number, const bignum::Decimal& base,
                            bool has_zero);

// The `size` lowest bytes, from the highest down, padded with zeros and parted by blanks.
std::string FormatBytes(const bignum::Integer& value, int64_t size, int64_t base);

enum class Sign : bool { kUnsigned, kSigned };
// A line in binary and one in hexadecimal, or one that says why the number is no such word and
// shows it in `base`.
std::string DescribeWord(const bignum::Decimal& number, Sign sign, int64_t size, int64_t base);

}  // namespace pwb::bc
