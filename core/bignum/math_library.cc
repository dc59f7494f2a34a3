#include "core/bignum/math_library.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/bignum/elementary.h"
#include "core/bignum/everyday.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/series.h"

namespace pwb::bignum::math {
namespace {

Decimal Exactly(int64_t value, int64_t scale) { return Decimal(value).WithScale(scale); }

bool TruncatesToZero(double log10, int64_t scale) {
  return log10 < static_cast<double>(-scale - 1);
}

// The digits before the point of e^|x|.
double DigitsOfExponential(const Decimal& x) {
  return std::pow(10, x.Log10()) / std::numbers::ln10;
}

Decimal BesselOfNaturalOrder(int64_t n, const Decimal& x, int64_t scale) {
  if (x.is_zero()) return Exactly(n == 0 ? 1 : 0, scale);
  if (std::optional<Decimal> quick = everyday::Bessel(n, x, scale)) return *std::move(quick);
  // The magnitude is at most (x/2)^n / n!.
  const auto real_n = static_cast<double>(n);
  if (TruncatesToZero(real_n * (x.Log10() - std::log10(2)) - Log10OfFactorial(real_n), scale))
    return Exactly(0, scale);
  // Terms as large as e^|x| cancel.
  return Truncated(scale, DigitsOfExponential(x),
                   [&](int64_t precision) { return bignum::Bessel(n, x, precision); });
}

}  // namespace

Decimal Sine(const Decimal& x, int64_t scale) {
  if (std::optional<Decimal> quick = everyday::Sine(x, scale)) return *std::move(quick);
  return Truncated(scale, 0, [&](int64_t precision) { return CosineAndSine(x, precision).sine; });
}

Decimal Cosine(const Decimal& x, int64_t scale) {
  if (x.is_zero()) return Exactly(1, scale);
  if (std::optional<Decimal> quick = everyday::Cosine(x, scale)) return *std::move(quick);
  return Truncated(scale, 0, [&](int64_t precision) { return CosineAndSine(x, precision).cosine; });
}

Decimal Arctangent(const Decimal& x, int64_t scale) {
  if (std::optional<Decimal> quick = everyday::Arctangent(x, scale)) return *std::move(quick);
  return Truncated(scale, 0, [&](int64_t precision) { return bignum::Arctangent(x, precision); });
}

Decimal Exponential(const Decimal& x, int64_t scale) {
  if (x.is_zero()) return Exactly(1, scale);
  if (std::optional<Decimal> quick = everyday::Exponential(x, scale)) return *std::move(quick);
  const double log10 = x.is_negative() ? -DigitsOfExponential(x) : DigitsOfExponential(x);
  if (TruncatesToZero(log10, scale)) return Exactly(0, scale);
  return Truncated(scale, std::max(log10, 0.0),
                   [&](int64_t precision) { return bignum::Exponential(x, precision); });
}

Decimal Logarithm(const Decimal& x, int64_t scale) {
  if (x <= 0) return Decimal(1 - PowerOfTen(scale), 0).WithScale(scale);
  if (std::optional<Decimal> quick = everyday::Logarithm(x, scale)) return *std::move(quick);
  // The first step multiplies by about 1/x, which may have this many digits.
  constexpr double kLostDigits = 12;
  return Truncated(scale, kLostDigits,
                   [&](int64_t precision) { return bignum::Logarithm(x, precision); });
}

Decimal Bessel(const Decimal& order, const Decimal& x, int64_t scale) {
  const int64_t n = std::abs(order.ToInt64());
  const Decimal value = BesselOfNaturalOrder(n, x, scale);
  return order.is_negative() && n % 2 == 1 ? -value : value;
}

Decimal Pi(int64_t scale) { return Truncated(scale, 0, bignum::Pi); }

}  // namespace pwb::bignum::math
