// The work is done in pairs of doubles, whose sum has about twice the digits, and rounded once.
//
// An angle is brought within an eighth of a turn by whole quarter turns. There the Taylor series
// converge fast, and only their first terms need pairs: what the rest lose is under a hundredth of
// a unit in the last place. atan2 takes the C library's answer, and corrects it by one step of
// Newton's method.
//
// The exact sums and products depend on each operation being rounded as it is written.
#include "core/base/trigonometry.h"

#include <cstdint>
#include <initializer_list>

namespace pwb {
namespace {

struct DoublePair {
  double high;
  double low = 0;

  double rounded() const { return high + low; }
  DoublePair operator-() const { return {-high, -low}; }
};

// Knuth's sum: `low` is exactly what rounding took from `high`.
DoublePair ExactSum(double a, double b) {
  const double sum = a + b;
  const double part_of_b = sum - a;
  return {sum, (a - (sum - part_of_b)) + (b - part_of_b)};
}

// Dekker's product, from halves of 26 bits whose products are exact.
DoublePair ExactProduct(double a, double b) {
  const auto halves = [](double value) {
    const double scaled = value * (0x1p27 + 1);
    const double high = scaled - (scaled - value);
    return DoublePair{high, value - high};
  };
  const DoublePair x = halves(a);
  const DoublePair y = halves(b);
  const double product = a * b;
  return {product, x.high * y.high - product + x.high * y.low + x.low * y.high + x.low * y.low};
}

DoublePair operator+(DoublePair a, DoublePair b) {
  const DoublePair sum = ExactSum(a.high, b.high);
  return {sum.high, sum.low + a.low + b.low};
}

DoublePair operator*(DoublePair a, DoublePair b) {
  const DoublePair product = ExactProduct(a.high, b.high);
  return {product.high, product.low + a.high * b.low + a.low * b.high};
}

// The highest power's comes first.
double Polynomial(double x, std::initializer_list<double> coefficients) {
  double sum = 0;
  for (const double coefficient : coefficients) sum = sum * x + coefficient;
  return sum;
}

DoublePair SmallSine(DoublePair angle) {
  constexpr DoublePair kSixth = {0x1.5555555555555p-3, 0x1.5555555555555p-57};
  const DoublePair square = angle * angle;
  const double later_terms =
      Polynomial(square.high, {-1 / 121645100408832e3, 1 / 355687428096e3, -1 / 1307674368e3,
                               1 / 6227020800., -1 / 39916800., 1 / 362880., -1 / 5040., 1 / 120.});
  return angle + angle * square * (-kSixth + DoublePair{square.high * later_terms});
}

DoublePair SmallCosine(DoublePair angle) {
  constexpr DoublePair kTwentyFourth = {0x1.5555555555555p-5, 0x1.5555555555555p-59};
  const DoublePair square = angle * angle;
  const double later_terms =
      Polynomial(square.high, {-1 / 6402373705728e3, 1 / 20922789888e3, -1 / 87178291200.,
                               1 / 479001600., -1 / 3628800., 1 / 40320., -1 / 720.});
  const DoublePair first_term = {-square.high / 2, -square.low / 2};
  return DoublePair{1} + first_term +
         square * square * (kTwentyFourth + DoublePair{square.high * later_terms});
}

// The sine of the angle plus some quarter turns. The first three parts of a quarter turn have 33
// bits each, so that their products with the count are exact.
DoublePair TurnedSine(double angle, int more_quarters) {
  constexpr double kQuarterTurn[] = {0x1.921fb544p0, 0x1.0b4611a6p-34, 0x1.3198a2ep-69,
                                     0x1.b839a252049c1p-104};
  const auto quarters = static_cast<int>(angle / kQuarterTurn[0] + std::copysign(0.5, angle));
  DoublePair rest{angle};
  for (const double part : kQuarterTurn) rest = rest + DoublePair{-quarters * part};
  rest = ExactSum(rest.high, rest.low);
  const auto quadrant = static_cast<uint32_t>(quarters + more_quarters) % 4;
  const DoublePair magnitude = quadrant % 2 == 0 ? SmallSine(rest) : SmallCosine(rest);
  return quadrant < 2 ? magnitude : -magnitude;
}

// Below it the first term of a series is the answer; above it the reduction would not be exact.
bool IsOrdinaryAngle(double angle) { return std::abs(angle) > 0x1p-30 && std::abs(angle) < 0x1p20; }

}  // namespace

double NearestSine(double angle) {
  return IsOrdinaryAngle(angle) ? TurnedSine(angle, 0).rounded() : std::sin(angle);
}

double NearestCosine(double angle) {
  return IsOrdinaryAngle(angle) ? TurnedSine(angle, 1).rounded() : std::cos(angle);
}

// Turned back by the guess, the point lies off the axis by the guess's error.
double NearestArctangent(double y, double x) {
  const double guess = std::atan2(y, x);
  const double size = std::abs(x) + std::abs(y);
  if (!IsOrdinaryAngle(guess) || size < 0x1p-500 || size > 0x1p500) return guess;
  const DoublePair sine = TurnedSine(guess, 0);
  const DoublePair cosine = TurnedSine(guess, 1);
  const DoublePair across = DoublePair{y} * cosine + DoublePair{-x} * sine;
  return guess + across.rounded() / (x * cosine.high + y * sine.high);
}

}  // namespace pwb
