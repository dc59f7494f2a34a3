// The elementary functions, as balls.
//
// The exponential, sine and cosine halve the argument until it is small, and cut it into pieces of
// 8, 8, 16, 32... digits. A piece is either short or tiny, so its series splits well, and the
// addition formulas join the results. The logarithm and the arctangent run that backwards: they
// choose each piece so as to undo what is left of the argument.
#pragma once

#include "core/bignum/ball.h"

namespace pwb::bignum {

// A point of the unit circle, or any complex number.
struct Rotation {
  Ball cosine;
  Ball sine;
};

Ball Exponential(const Decimal& x, int64_t precision);
Rotation CosineAndSine(const Decimal& x, int64_t precision);
Ball Logarithm(const Decimal& x, int64_t precision);  // x is positive.
Ball Arctangent(const Decimal& x, int64_t precision);
Ball Bessel(int64_t order, const Decimal& x, int64_t precision);  // The order is not negative.

}  // namespace pwb::bignum
