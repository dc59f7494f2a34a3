#pragma once

#include <cstdint>

namespace pwb::bignum {

// The longest number and the largest scale. A product of this size needs about a gigabyte.
inline constexpr int64_t kMaxDigits = 250'000'000;

// Throws unless a number of so many digits is allowed. Call it before the work, on an estimate.
void RequireDigits(double digits);

}  // namespace pwb::bignum
