#include "core/bignum/elementary.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/series.h"

namespace pwb::bignum {
namespace {

// At 5,000 digits, 4 takes 8% longer than this, and 16 the same time.
constexpr int64_t kFirstPieceDigits = 8;

Decimal ExactProduct(const Decimal& a, const Decimal& b) {
  return Multiply(a, b, a.scale() + b.scale());
}

double ToDouble(const Decimal& x) { return std::pow(10, x.Log10()) * (x.is_negative() ? -1 : 1); }

// A first guess, right to about as many digits as it has.
Decimal Guess(double value) { return {std::llround(value * 1e12), 12}; }

// An argument, halved until it is under 2^-8 and cut into pieces that add up to it, but for less
// than one unit.
struct SmallPieces {
  SmallPieces(const Decimal& x, int64_t precision)
      : halvings(static_cast<int64_t>(std::max(x.Log10() / std::log10(2) + 9, 0.0))) {
    const int64_t digits = std::min(x.scale() + halvings, precision * kLimbDigits);
    Decimal rest = Divide(x, Decimal(Power(2, halvings), 0), digits);
    for (int64_t end = precision < kSplittingThreshold ? digits : kFirstPieceDigits;
         !rest.is_zero(); end *= 2) {
      const Decimal piece = rest.WithScale(std::min(end, digits));
      rest = rest - piece;
      if (!piece.is_zero()) pieces.push_back(piece);
    }
  }

  int64_t halvings;
  std::vector<Decimal> pieces;
};

Rotation Compose(const Rotation& a, const Rotation& b) {
  return {a.cosine * b.cosine - a.sine * b.sine, a.sine * b.cosine + a.cosine * b.sine};
}

Rotation SmallRotation(const Decimal& angle, int64_t precision) {
  const auto divisor = [](int64_t k) { return SignedWide{2 * k} * (2 * k + 1); };
  const Ball sine =
      Ball(angle, precision) * SumPowerSeries(-ExactProduct(angle, angle), divisor, precision);
  return {SquareRoot(Ball(1, precision) - sine * sine), sine};
}

// The same angle less whole turns, to within a few units.
Decimal WithinOneTurn(const Decimal& x, int64_t precision) {
  const Decimal turn = (Pi(precision + LimbsFor(x.Log10()) + 1) * 2).middle();
  return Remainder(x, turn, 0).WithScale(precision * kLimbDigits);
}

// The leading digits of a small number: as many again as it has zeros after the point.
Decimal LeadingPiece(const Ball& small) {
  const Decimal middle = small.middle();
  return middle.WithScale(std::min(2 * (middle.scale() - middle.DigitCount()) + 2, middle.scale()));
}

// Whether squaring `small` leaves next to nothing, or its error leaves nothing to improve on.
bool IsNegligibleWhenSquared(const Ball& small) {
  return small.middle().DigitCount() <=
         std::max(small.digits() / 2, small.radius().DigitCount() + 1);
}

// For an x whose logarithm a double can guess.
Ball ModerateLogarithm(const Decimal& x, int64_t precision) {
  const Ball one(1, precision);
  Decimal piece = Guess(x.Log10() * std::numbers::ln10);
  Decimal sum = 0;
  for (Ball rest(x, precision);;) {
    rest = rest * Exponential(-piece, precision);
    sum = sum + piece;
    const Ball excess = rest - one;
    // ln(1 + e) differs from e by less than e^2.
    if (IsNegligibleWhenSquared(excess))
      return (Ball(sum, precision) + excess).Widened((excess * excess).Bound());
    piece = LeadingPiece(excess);
  }
}

}  // namespace

Ball Exponential(const Decimal& x, int64_t precision) {
  const SmallPieces small(x, precision);
  Ball result = Ball(1, precision).Widened(2);
  for (const Decimal& piece : small.pieces) {
    result = result * SumPowerSeries(
                          piece, [](int64_t k) { return k; }, precision);
  }
  for (int64_t i = 0; i < small.halvings; ++i) result = result * result;
  return result;
}

Rotation CosineAndSine(const Decimal& x, int64_t precision) {
  constexpr int kSlack = 4;  // For the turns taken off, and the digits that the pieces lack.
  const SmallPieces small(Abs(x) > 100 ? WithinOneTurn(x, precision) : x, precision);
  Rotation result{Ball(1, precision).Widened(kSlack), Ball(0, precision).Widened(kSlack)};
  for (const Decimal& piece : small.pieces)
    result = Compose(result, SmallRotation(piece, precision));
  for (int64_t i = 0; i < small.halvings; ++i) {
    result = {Ball(1, precision) - result.sine * result.sine * 2, result.sine * result.cosine * 2};
  }
  return result;
}

Ball Logarithm(const Decimal& x, int64_t precision) {
  constexpr int64_t kModerateDigits = 6;
  const int64_t exponent = x.DigitCount() - x.scale();
  if (std::abs(exponent) <= kModerateDigits) return ModerateLogarithm(x, precision);
  return ModerateLogarithm(MovePoint(x, -exponent), precision) +
         ModerateLogarithm(10, precision) * exponent;
}

// Turns the point (1, x) back towards the axis, and adds up the angles.
Ball Arctangent(const Decimal& x, int64_t precision) {
  if (Abs(x) == 1) return Pi(precision) / (4 * x.ToInt64());
  const int64_t shrink = -std::max<int64_t>(x.DigitCount() - x.scale(), 0);
  Rotation point{{MovePoint(1, shrink), precision}, {MovePoint(x, shrink), precision}};
  // awk needs atan2, and atan would add tables of its own to the binary.
  Decimal piece = Guess(std::atan2(ToDouble(x), 1));
  Decimal sum = 0;
  for (;;) {
    point = Compose(point, CosineAndSine(-piece, precision));
    sum = sum + piece;
    const Ball slope = point.sine / point.cosine;
    // atan(s) differs from s by less than s^2.
    if (IsNegligibleWhenSquared(slope))
      return (Ball(sum, precision) + slope).Widened((slope * slope).Bound());
    piece = LeadingPiece(slope);
  }
}

// (x/2)^n / n! times the series in -(x/2)^2 whose divisors are k (k + n).
Ball Bessel(int64_t order, const Decimal& x, int64_t precision) {
  const Decimal half = Divide(x, 2, x.scale() + 1);
  const auto divisor = [order](int64_t k) { return SignedWide{k} * (k + order); };
  const Ball factor(half, precision);
  Ball result = SumPowerSeries(-ExactProduct(half, half), divisor, precision);
  for (int64_t k = 1; k <= order; ++k) result = result * factor / k;
  return result;
}

}  // namespace pwb::bignum
