#include "core/bignum/ball.h"

#include <algorithm>

#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"

namespace pwb::bignum {
namespace {

// A whole number no less than the magnitude of `units` units.
Integer WholeBound(const Integer& units, int64_t precision) {
  return units.Slice(precision, units.size()) + 1;
}

}  // namespace

int64_t LimbsFor(double digits) {
  RequireDigits(digits);
  return static_cast<int64_t>(digits) / kLimbDigits + 1;
}

Ball::Ball(const Decimal& exact, int64_t precision)
    : middle_(*Coefficient(exact, precision * kLimbDigits)),
      radius_(exact.scale() > precision * kLimbDigits ? 1 : 0),
      precision_(precision) {}

// Limbs of a long denominator that could not move the quotient by a unit are dropped first.
Ball Ball::Ratio(const Integer& numerator, const Integer& denominator, int64_t shift,
                 int64_t precision) {
  const int64_t lift = precision * kLimbDigits - shift;
  const int64_t quotient_limbs = numerator.size() + lift / kLimbDigits - denominator.size() + 2;
  const int64_t dropped =
      std::max<int64_t>(denominator.size() - std::max<int64_t>(quotient_limbs, 0) - 2, 0);
  return {numerator.ShiftDigits(lift - dropped * kLimbDigits) / denominator.ShiftLimbs(-dropped), 3,
          precision};
}

Ball Ball::Widened(const Integer& units) && {
  radius_ += units;
  return std::move(*this);
}

std::optional<Decimal> Ball::Truncate(int64_t scale) const {
  Integer low = (middle_ - radius_).ShiftDigits(scale - digits());
  if (low != (middle_ + radius_).ShiftDigits(scale - digits())) return std::nullopt;
  return Decimal(std::move(low), scale);
}

Ball operator-(Ball a) {
  a.middle_ = -std::move(a.middle_);
  return a;
}

Ball operator+(Ball a, const Ball& b) {
  a.middle_ += b.middle_;
  return std::move(a).Widened(b.radius_);
}

Ball operator-(Ball a, const Ball& b) {
  a.middle_ -= b.middle_;
  return std::move(a).Widened(b.radius_);
}

Ball operator*(const Ball& a, const Ball& b) {
  const Integer spread = a.Bound() * b.radius_ + Abs(b.middle_) * a.radius_;
  return {(a.middle_ * b.middle_).ShiftLimbs(-a.precision_), WholeBound(spread, a.precision_) + 1,
          a.precision_};
}

Ball operator*(const Ball& a, const Integer& factor) {
  return {a.middle_ * factor, a.radius_ * Abs(factor), a.precision_};
}

Ball operator/(const Ball& a, const Integer& divisor) {
  return {a.middle_ / divisor, a.radius_ / Abs(divisor) + 2, a.precision_};
}

// The quotient q moves by at most (a.radius + |q| b.radius) / (|b| - b.radius).
Ball operator/(const Ball& a, const Ball& b) {
  Integer quotient = a.middle_.ShiftLimbs(a.precision_) / b.middle_;
  const Integer spread = a.radius_ + WholeBound(quotient, a.precision_) * b.radius_;
  return {std::move(quotient), spread.ShiftLimbs(a.precision_) / (Abs(b.middle_) - b.radius_) + 2,
          a.precision_};
}

// Above a quarter, the root's slope is less than one.
Ball SquareRoot(const Ball& a) {
  return {SquareRoot(a.middle_.ShiftLimbs(a.precision_)), a.radius_ + 1, a.precision_};
}

Decimal Truncated(int64_t scale, double lost_digits, const Attempt& attempt,
                  const std::function<bool(const Decimal&)>& is_exact) {
  constexpr double kFirstGuard = 12;
  for (double guard = kFirstGuard + lost_digits;; guard = 2 * guard + kLimbDigits) {
    const std::optional<Ball> ball = attempt(LimbsFor(static_cast<double>(scale) + guard));
    if (!ball) continue;
    if (std::optional<Decimal> result = ball->Truncate(scale)) return *std::move(result);
    if (!is_exact) continue;
    const Decimal far_end = Decimal(ball->Bound(), ball->digits()).WithScale(scale);
    Decimal suspect = ball->middle().is_negative() ? -far_end : far_end;
    if (is_exact(suspect)) return suspect;
  }
}

}  // namespace pwb::bignum
