// Linear-time arithmetic on runs of limbs, the lowest first.
//
// A limb holds 18 decimal digits. A power of ten makes printing and changes of scale linear. This
// one leaves four spare bits, so a sum of two limbs fits a word and a sum of 340 products fits two.
#pragma once

#include <array>
#include <bit>
#include <compare>
#include <cstdint>
#include <span>

#include "core/base/check.h"
#include "core/base/wide.h"
#include "core/bytes/digits.h"

namespace pwb::bignum {

using Limb = uint64_t;
using Limbs = std::span<Limb>;
using ConstLimbs = std::span<const Limb>;

inline constexpr int kLimbDigits = 18;
inline constexpr auto kPowersOfTen = [] {
  std::array<Limb, kLimbDigits + 1> powers{1};
  for (size_t i = 1; i < powers.size(); ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();
inline constexpr Limb kBase = kPowersOfTen[kLimbDigits];

struct WordDivision {
  uint64_t quotient;
  uint64_t remainder;
};

// Divides two words by one with two multiplications, by Möller and Granlund's method.
class WordDivisor {
 public:
  constexpr explicit WordDivisor(uint64_t divisor)
      : shift_(std::countl_zero(divisor)),
        divisor_(divisor << shift_),
        inverse_(LowWord(~Wide{0} / divisor_)) {}

  // The quotient must fit a word.
  constexpr WordDivision Divide(Wide dividend) const {
    PWB_CHECK(HighWord(dividend) < divisor_ >> shift_);
    dividend <<= shift_ & 63;
    const Wide estimate = Wide{inverse_} * HighWord(dividend) + dividend;
    uint64_t quotient = HighWord(estimate) + 1;
    uint64_t remainder = LowWord(dividend) - quotient * divisor_;
    const uint64_t too_large = -static_cast<uint64_t>(remainder > LowWord(estimate));
    quotient += too_large;
    remainder += too_large & divisor_;
    if (remainder >= divisor_) [[unlikely]] {
      ++quotient;
      remainder -= divisor_;
    }
    return {quotient, remainder >> shift_};
  }

 private:
  int shift_;
  uint64_t divisor_;
  uint64_t inverse_;
};

inline constexpr WordDivisor kBaseDivisor(kBase);

// Divides `sum` by the base, and returns the remainder.
inline Limb TakeLowLimb(Wide& sum) {
  const uint64_t high = HighWord(sum);
  const auto [quotient, limb] = kBaseDivisor.Divide(Wide{high % kBase} << 64 | LowWord(sum));
  sum = Wide{high / kBase} << 64 | quotient;
  return limb;
}

// Without its leading zeros.
inline ConstLimbs Trimmed(ConstLimbs limbs) {
  while (!limbs.empty() && limbs.back() == 0) limbs = limbs.first(limbs.size() - 1);
  return limbs;
}

// Neither has leading zeros.
std::strong_ordering CompareLimbs(ConstLimbs a, ConstLimbs b);

// In place, where `a` is at least as long as `b`. They return the carry or borrow out of `a`.
Limb AddLimbs(Limbs a, ConstLimbs b);
Limb SubtractLimbs(Limbs a, ConstLimbs b);

// These write a.size() limbs to `out`, which may be `a`, and return the carry or the remainder.
Limb MultiplyByLimb(Limbs out, ConstLimbs a, Limb factor);
Limb DivideByLimb(Limbs out, ConstLimbs a, Limb divisor);

// Writes all 18 digits, as two, eight and eight.
inline void WriteLimb(Limb limb, char* out) {
  static_assert(kLimbDigits == 18);
  const Limb upper = limb / kEightDigits;
  const Limb top = upper / kEightDigits;
  out[0] = static_cast<char>('0' + top / 10);
  out[1] = static_cast<char>('0' + top % 10);
  StoreWord(out + 2, SpreadDigits(upper % kEightDigits) ^ kZeroCharacters);
  StoreWord(out + 10, SpreadDigits(limb % kEightDigits) ^ kZeroCharacters);
}

}  // namespace pwb::bignum
