// As in core's math library, bignum::Truncated narrows a ball until both of its ends truncate
// alike. That never ends if the true value is itself a short decimal, as the cube root of 27 is,
// since each ball then reaches to both sides of it.
//
// Tangents and angles are such decimals only where they are 0, and both sides of 0 truncate alike.
// Powers, roots and logarithms often are, and exact_powers.h decides when. A power or a root asks
// first. A logarithm must first learn what to ask about, which is the decimal inside its ball.
#include "applets/bc/library/real_functions.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "applets/bc/library/exact_powers.h"
#include "core/base/error.h"
#include "core/bignum/elementary.h"
#include "core/bignum/limits.h"
#include "core/bignum/math_library.h"
#include "core/bignum/series.h"

namespace pwb::bc::real {
namespace {

using bignum::Ball;
using bignum::Truncated;

// About what the errors of a logarithm cost, and those of an exponential.
constexpr double kDigitsLostInSeries = 12;

double WholeDigits(const Decimal& x) { return std::max(x.Log10(), 0.0); }

double AsDouble(const Decimal& x) { return std::pow(10, x.Log10()) * (x.is_negative() ? -1 : 1); }

std::optional<Ball> Quotient(const Ball& dividend, const Ball& divisor) {
  const bool may_be_zero = divisor.Bound() <= divisor.radius() * 2;
  return may_be_zero ? std::nullopt : std::optional(dividend / divisor);
}

// Moving the argument by d, which is under 1, moves the result by less than 2d of itself.
std::optional<Ball> ExponentialOfBall(const Ball& x) {
  if (x.radius().DigitCount() > x.digits()) return std::nullopt;
  return Exponential(x.middle(), x.precision()) * Ball(1, x.precision()).Widened(x.radius() * 2);
}

// To within a small part of 1, unless it is vast. A double's logarithm of a base near 1 is too
// rough to be multiplied by a large exponent.
double Log10OfPower(const Decimal& base, const Decimal& exponent) {
  constexpr int64_t kLargeExponent = 1'000'000;
  if (Abs(exponent) < kLargeExponent) return base.Log10() * AsDouble(exponent);
  const auto scale = static_cast<int64_t>(WholeDigits(exponent)) + 3;
  return AsDouble(Multiply(bignum::math::Logarithm(base, scale), exponent, scale)) /
         std::numbers::ln10;
}

// A power this near to 1 is settled by the side that it is on, which a ball would need as many
// digits to find as the exponent has zeros.
std::optional<Decimal> PowerNextToOne(const Decimal& base, double log10_of_exponent,
                                      bool is_inverted, int64_t scale) {
  constexpr int64_t kDigitsOfLogarithm = 10;  // No base's natural logarithm has as many.
  if (log10_of_exponent > static_cast<double>(-scale - kDigitsOfLogarithm)) return std::nullopt;
  const bool is_below_one = is_inverted ? base > 1 : base < 1;
  return 1 - Decimal(is_below_one ? 1 : 0, scale);
}

Decimal PowerOfPositive(const Decimal& base, const Decimal& exponent, int64_t scale) {
  if (base == 1 || exponent.is_zero()) return Decimal(1).WithScale(scale);
  if (auto power = PowerNextToOne(base, exponent.Log10(), exponent.is_negative(), scale))
    return *power;
  const double log10 = Log10OfPower(base, exponent);
  if (log10 < static_cast<double>(-scale - 1)) return Decimal().WithScale(scale);
  bignum::RequireDigits(log10);
  // A rational power whose numerator fits no word has far more places than any scale.
  if (const std::optional<Ratio> ratio = AsRatioOfWords(exponent)) {
    if (const std::optional<Decimal> root = ExactRoot(base, ratio->denominator))
      return bignum::Power(*root, ratio->numerator, scale).WithScale(scale);
  }
  const double lost_digits = kDigitsLostInSeries + std::max(log10, 0.0) + WholeDigits(exponent);
  return Truncated(scale, lost_digits, [&](int64_t precision) {
    return ExponentialOfBall(bignum::Logarithm(base, precision) * Ball(exponent, precision));
  });
}

Decimal RootOfPositive(const Decimal& x, const Decimal& degree, int64_t scale) {
  // Up to this degree, the root of a whole number that is so many times longer than the result is
  // the quicker way. At 1,000 and at 20,000 digits, the two ways are within a third of each other
  // here.
  constexpr int64_t kLargestDirectDegree = 16;
  const int64_t n = degree.ToInt64();
  if (n <= kLargestDirectDegree) return {WholeRoot(*bignum::Coefficient(x, n * scale), n), scale};
  if (auto root = PowerNextToOne(x, -degree.Log10(), false, scale)) return *root;
  if (const std::optional<Decimal> root = ExactRoot(x, n)) return root->WithScale(scale);
  const double lost_digits = kDigitsLostInSeries + WholeDigits(x) / static_cast<double>(n);
  return Truncated(scale, lost_digits, [&](int64_t precision) {
    return ExponentialOfBall(bignum::Logarithm(x, precision) / degree.WholePart());
  });
}

// For a quotient that is not far above 1. Truncating it moves its arctangent by under a unit.
Ball ArctangentOfQuotient(const Decimal& dividend, const Decimal& divisor, int64_t precision) {
  const Decimal quotient = Divide(dividend, divisor, precision * bignum::kLimbDigits);
  return Arctangent(quotient, precision).Widened(1);
}

Ball AngleAboveAxis(const Decimal& y, const Decimal& x, int64_t precision) {
  if (y > Abs(x)) return bignum::Pi(precision) / 2 - ArctangentOfQuotient(x, y, precision);
  const Ball slope_angle = ArctangentOfQuotient(y, x, precision);
  return x.is_negative() ? bignum::Pi(precision) + slope_angle : slope_angle;
}

constexpr int kDegreesInHalfTurn = 180;

}  // namespace

Decimal Power(const Decimal& base, const Decimal& exponent, int64_t scale) {
  if (base.is_zero() && exponent.is_negative()) throw Error("divide by zero");
  if (base.is_zero()) return Decimal(exponent.is_zero() ? 1 : 0).WithScale(scale);
  if (base.is_negative() && !exponent.IsWhole())
    throw Error("fractional power of a negative number");
  const Decimal power = PowerOfPositive(Abs(base), exponent, scale);
  return base.is_negative() && exponent.WholePart().is_odd() ? -power : power;
}

Decimal Root(const Decimal& x, const Decimal& degree, int64_t scale) {
  if (degree < 1) throw Error("the degree of a root must be at least 1");
  if (x.is_negative() && !degree.WholePart().is_odd())
    throw Error("even root of a negative number");
  if (x.is_zero()) return x.WithScale(scale);
  const Decimal root = RootOfPositive(Abs(x), degree, scale);
  return x.is_negative() ? -root : root;
}

Decimal Logarithm(const Decimal& x, const Decimal& base, int64_t scale) {
  if (x <= 0) throw Error("logarithm of a number that is not positive");
  if (base <= 0 || base == 1) throw Error("the base of a logarithm must be positive, and not 1");
  const double zeros_in_divisor = std::max(-(base - 1).Log10(), 0.0);
  return Truncated(
      scale, kDigitsLostInSeries + 2 * zeros_in_divisor,
      [&](int64_t precision) {
        return Quotient(bignum::Logarithm(x, precision), bignum::Logarithm(base, precision));
      },
      [&](const Decimal& exponent) { return IsExactPower(base, exponent, x); });
}

Decimal Tangent(const Decimal& x, int64_t scale) {
  return Truncated(scale, 0, [&](int64_t precision) {
    const auto [cosine, sine] = CosineAndSine(x, precision);
    return Quotient(sine, cosine);
  });
}

Decimal Angle(const Decimal& y, const Decimal& x, int64_t scale) {
  if (x.is_zero() && y.is_zero()) throw Error("the point (0, 0) has no angle");
  const Decimal angle =
      Truncated(scale, 0, [&](int64_t precision) { return AngleAboveAxis(Abs(y), x, precision); });
  return y.is_negative() ? -angle : angle;
}

Decimal Degrees(const Decimal& radians, int64_t scale) {
  return Truncated(scale, WholeDigits(radians), [&](int64_t precision) {
    return Ball(radians, precision) * kDegreesInHalfTurn / bignum::Pi(precision);
  });
}

Decimal Radians(const Decimal& degrees, int64_t scale) {
  return Truncated(scale, WholeDigits(degrees), [&](int64_t precision) {
    return Ball(degrees, precision) * bignum::Pi(precision) / kDegreesInHalfTurn;
  });
}

}  // namespace pwb::bc::real
