// Powers of decimals. The exact power of a fraction can be far longer than the digits that are
// kept of it: 1.0000001^10000000 has seventy million. Those are found from bounds instead.
#include <algorithm>
#include <cmath>
#include <optional>

#include "core/base/error.h"
#include "core/bignum/ball.h"
#include "core/bignum/decimal.h"
#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"

namespace pwb::bignum {
namespace {

// Bounds are tried while they are this many times shorter than the exact power. For 1.0725 to
// powers up to 3,000, half and twice this are within 7% of it.
constexpr double kWorthBounding = 8;

int64_t ScaleOfPower(const Decimal& base, int64_t exponent, int64_t scale) {
  if (exponent < 0) return scale;
  const int64_t most = std::max(scale, base.scale());
  return std::min(base.scale() * std::min(exponent, most), most);
}

Decimal ExactPower(const Decimal& base, int64_t exponent, int64_t scale) {
  const int64_t count = std::abs(exponent);
  RequireDigits(static_cast<double>(base.scale()) * static_cast<double>(count));
  const Decimal power(Power(*Coefficient(base), count), base.scale() * count);
  return exponent < 0 ? Divide(1, power, scale) : power.WithScale(scale);
}

Ball BoundedPower(const Decimal& base, int64_t exponent, int64_t precision) {
  Ball factor(base, precision);
  if (exponent < 0) factor = Ball(1, precision) / factor;
  Ball power = factor;
  const uint64_t count = std::abs(exponent);
  for (uint64_t bit = std::bit_floor(count) / 2; bit != 0; bit /= 2) {
    power = power * power;
    if ((count & bit) != 0) power = power * factor;
  }
  return power;
}

// Gives none where the exact power is the quicker way, or the only way to be certain.
std::optional<Decimal> PowerFromBounds(const Decimal& base, int64_t exponent, int64_t scale) {
  const double count = std::abs(static_cast<double>(exponent));
  const double exact_digits =
      count * static_cast<double>(std::max(base.DigitCount(), base.scale()));
  if (exact_digits < kWorthBounding * kLimbDigits) return std::nullopt;
  const double whole_digits = std::max(base.Log10() * static_cast<double>(exponent), 0.0);
  RequireDigits(whole_digits);
  double digits = whole_digits + static_cast<double>(scale + 2 * base.scale() + 2 * kLimbDigits);
  for (; digits * kWorthBounding < exact_digits; digits *= 2) {
    const Ball power = BoundedPower(base, exponent, LimbsFor(digits));
    if (std::optional<Decimal> result = power.Truncate(scale)) return result;
  }
  return std::nullopt;
}

}  // namespace

Decimal Power(const Decimal& base, const Decimal& exponent, int64_t scale) {
  const int64_t count = exponent.ToInt64();
  if (count == 0) return 1;
  scale = ScaleOfPower(base, count, scale);
  if (base.is_zero() || Abs(base) == 1) {
    if (count < 0 && base.is_zero()) throw Error("divide by zero");
    return (exponent.WholePart().is_odd() ? base : Abs(base)).WithScale(scale);
  }
  if (count != exponent.WithScale(0)) throw Error(ErrorKind::kLimit, "exponent too large");
  if (base.scale() > 0 || count < 0) {
    if (std::optional<Decimal> result = PowerFromBounds(base, count, scale))
      return *std::move(result);
  }
  return ExactPower(base, count, scale);
}

}  // namespace pwb::bignum
