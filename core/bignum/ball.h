// Approximate numbers that carry a bound on their own error.
//
// A ball is a middle and a radius, both in units of base^-precision. Each operation widens the
// radius enough to hold every possible exact result, so what a ball says is always true: too
// little precision makes it vague, never wrong. Operands have the same precision.
#pragma once

#include <functional>
#include <optional>

#include "core/bignum/decimal.h"

namespace pwb::bignum {

// The precision, in limbs, that holds so many digits.
int64_t LimbsFor(double digits);

class Ball {
 public:
  Ball(const Decimal& exact, int64_t precision);
  // numerator / (denominator * 10^shift).
  static Ball Ratio(const Integer& numerator, const Integer& denominator, int64_t shift,
                    int64_t precision);

  int64_t precision() const { return precision_; }
  int64_t digits() const { return precision_ * kLimbDigits; }
  Decimal middle() const { return {middle_, digits()}; }
  const Integer& radius() const { return radius_; }
  Integer Bound() const { return Abs(middle_) + radius_; }  // On the magnitude, in units.

  Ball Widened(const Integer& units) &&;
  // What every number in the ball truncates to, if they agree.
  std::optional<Decimal> Truncate(int64_t scale) const;

  friend Ball operator-(Ball a);
  friend Ball operator+(Ball a, const Ball& b);
  friend Ball operator-(Ball a, const Ball& b);
  friend Ball operator*(const Ball& a, const Ball& b);
  friend Ball operator*(const Ball& a, const Integer& factor);
  friend Ball operator/(const Ball& a, const Integer& divisor);
  // The divisor's ball does not hold zero.
  friend Ball operator/(const Ball& a, const Ball& b);
  // For a ball that lies above a quarter.
  friend Ball SquareRoot(const Ball& a);

 private:
  Ball(Integer middle, Integer radius, int64_t precision)
      : middle_(std::move(middle)), radius_(std::move(radius)), precision_(precision) {}

  Integer middle_;
  Integer radius_;
  int64_t precision_;
};

// Gives none if that precision, in limbs, is too little to say anything.
using Attempt = std::function<std::optional<Ball>(int64_t precision)>;

// Repeats a calculation with ever more guard digits, until all of its ball truncates alike.
// `lost_digits` estimates what its errors will cost; only speed depends on that. If the true value
// may itself have no more than `scale` places, `is_exact` must recognise it.
Decimal Truncated(int64_t scale, double lost_digits, const Attempt& attempt,
                  const std::function<bool(const Decimal&)>& is_exact = {});

}  // namespace pwb::bignum
