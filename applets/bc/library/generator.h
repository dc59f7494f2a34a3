// The random numbers, whose whole state is the program's variable `seed`.
//
// Programs for other bcs have a variable of that name, so it must start at 0 and keep what it is
// given, like any other. Only drawing a number reads it and changes it. If the first is drawn
// before `seed` was ever assigned, then for the rest of the run 0 stands for a seed from the
// system.
#pragma once

#include "core/bignum/decimal.h"
#include "core/bignum/random.h"

namespace pwb::bc {

class Generator {
 public:
  void NoteAssignment() { is_settled_ = true; }
  // Whether the seed has been assigned or drawn from.
  bool is_settled() const { return is_settled_; }

  bignum::Decimal Next(bignum::Decimal& seed);
  // As in bignum::Random.
  bignum::Decimal Below(const bignum::Decimal& bound, bignum::Decimal& seed);

 private:
  bignum::Random Resume(const bignum::Decimal& seed);

  bignum::Decimal origin_;  // What a seed of 0 stands for.
  bool is_settled_ = false;
};

}  // namespace pwb::bc
