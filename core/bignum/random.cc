#include "core/bignum/random.h"

#include <bit>

#include "core/base/error.h"
#include "core/bignum/integer_functions.h"

namespace pwb::bignum {
namespace {

constexpr int kStateBits = 128;
constexpr Wide kStateMultiplier = Wide{2549297995355413924} << 64 | 4865540595714422341;

Wide LowStateBits(const Integer& value) {
  Wide bits = 0;
  for (size_t i = value.limbs().size(); i-- > 0;) bits = bits * kBase + value.limbs()[i];
  return bits;
}

Integer IntegerOfBits(Wide bits) {
  return Integer(static_cast<SignedWide>(bits >> 1)) * 2 + LowWord(bits) % 2;
}

}  // namespace

Random::Random(const Decimal& seed) {
  constexpr Wide kStreamMask = ~Wide{0} >> 1;
  const Wide stream = LowStateBits(seed.WholePart()) & kStreamMask;
  stream_ = static_cast<SignedWide>(stream);
  increment_ = 2 * stream + 1;
  state_ = LowStateBits((*Coefficient(seed) * Power(2, kStateBits)).ShiftDigits(-seed.scale()));
  // A state of 0 would make the first number tiny.
  for (int steps = state_ == 0 ? 2 : 0; steps > 0; --steps) Step();
}

// A multiple of 2^-128 is the same multiple of 5^128 over 10^128.
Decimal Random::seed() const {
  return {stream_.ShiftDigits(kStateBits) + IntegerOfBits(state_) * Power(5, kStateBits),
          kStateBits};
}

void Random::Step() { state_ = state_ * kStateMultiplier + increment_; }

uint64_t Random::Next() {
  constexpr int kRotationBits = 6;
  Step();
  return std::rotr(HighWord(state_) ^ LowWord(state_),
                   static_cast<int>(state_ >> (kStateBits - kRotationBits)));
}

// The first 2^64 % bound numbers are dropped, since they would favour the small results.
Limb Random::LimbBelow(Limb bound) {
  for (const uint64_t dropped = -bound % bound;;) {
    if (const uint64_t number = Next(); number >= dropped) return number % bound;
  }
}

// Draws each limb, and starts again if the number is too large. Under half of them are.
Decimal Random::Below(const Decimal& bound) {
  if (bound.is_negative() || !bound.IsWhole())
    throw Error("the bound of a random number must be a whole number, and not negative");
  const Integer largest = bound.WholePart() - 1;
  if (largest <= 0) return 0;
  for (;;) {
    Integer::Storage limbs;
    while (std::ssize(limbs) < largest.size() - 1) limbs.push_back(LimbBelow(kBase));
    limbs.push_back(LimbBelow(largest.limbs().back() + 1));
    if (Integer number(std::move(limbs), false); number <= largest) return {std::move(number), 0};
  }
}

}  // namespace pwb::bignum
