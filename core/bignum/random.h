// The pseudo-random numbers of bc and dc: O'Neill's PCG, with 128 bits of state and 64 of output.
//
// A program can read and set the whole generator as one number, its seed. The whole part of a seed
// chooses among the streams, and the fraction is the state over 2^128. The sequences are those of
// the BSD bc, and are no good for secrets.
#pragma once

#include <cstdint>

#include "core/bignum/decimal.h"

namespace pwb::bignum {

class Random {
 public:
  // Any number will do. Its sign is ignored.
  explicit Random(const Decimal& seed);

  // From this, another generator goes on as this one will.
  Decimal seed() const;

  uint64_t Next();
  // From 0 up to `bound`, which is left out; 0 if that is 0. Throws if it is negative or a
  // fraction.
  Decimal Below(const Decimal& bound);

 private:
  void Step();
  Limb LimbBelow(Limb bound);

  Integer stream_;  // Below 2^127.
  Wide increment_;
  Wide state_;
};

}  // namespace pwb::bignum
