#include "applets/bc/library/generator.h"

#include <utility>

#include "applets/bc/base/value.h"
#include "core/os/entropy.h"

namespace pwb::bc {

bignum::Random Generator::Resume(const bignum::Decimal& seed) {
  RequireNumber(seed);
  if (!std::exchange(is_settled_, true)) origin_ = {RandomBits(), 0};
  return bignum::Random(seed.is_zero() ? origin_ : seed);
}

bignum::Decimal Generator::Next(bignum::Decimal& seed) {
  bignum::Random random = Resume(seed);
  const uint64_t number = random.Next();
  seed = random.seed();
  return {number, 0};
}

bignum::Decimal Generator::Below(const bignum::Decimal& bound, bignum::Decimal& seed) {
  bignum::Random random = Resume(seed);
  bignum::Decimal number = random.Below(bound);
  if (bound > 1) seed = random.seed();
  return number;
}

}  // namespace pwb::bc
