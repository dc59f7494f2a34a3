// The exponential halves its argument, and the sine and cosine take quarter turns off theirs, and
// then sum Taylor's series from a table of 1/n!. The logarithm and the arctangent start from a
// double's answer. Applying the inverse function to that leaves a remainder near 10^-16, whose own
// series needs only a few terms. The doubles are guesses, and the result does not rest on them.
#include "core/bignum/everyday.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "core/base/fast_paths.h"
#include "core/bignum/word_ball.h"

namespace pwb::bignum::everyday {
namespace {

// Enough for an argument of 1 at the most precision.
constexpr size_t kFactorialCount = 92;

constexpr std::array<WordBall::Words, kFactorialCount> kInverseFactorials = [] {
  std::array<WordBall::Words, kFactorialCount> table{};
  table[0].back() = 1;
  for (size_t n = 1; n < table.size(); ++n) {
    table[n] = table[n - 1];
    DivideWords(table[n], WordDivisor(n));
  }
  return table;
}();

constexpr WordBall::Words kPiWords = {
    0xC0AC29B7C97C50DD, 0xBE5466CF34E90C6C, 0x452821E638D01377, 0x082EFA98EC4E6C89,
    0xA4093822299F31D0, 0x13198A2E03707344, 0x243F6A8885A308D3, 3};

WordBall Vague(int precision) { return WordBall(0, precision).Widened(HUGE_VAL); }

// The sum over k of (sign x)^k / (first + stride k)!. Where it stops, each term is under half of
// the one before, so the rest add up to less than two units.
[[gnu::flatten]] WordBall SumOverFactorials(const WordBall& x, int sign, size_t first,
                                            size_t stride) {
  const int precision = x.precision();
  const double bound = x.Bound();
  if (!(bound < 1)) return Vague(precision);
  size_t end = first;
  double power = 1;
  for (double factorial = 1; end < 2 || power > factorial * x.unit(); power *= bound) {
    for (size_t i = 0; i < stride; ++i) factorial *= static_cast<double>(++end);
  }
  WordBall sum(0, precision);
  for (size_t n = end; n > first;) {
    n -= stride;
    sum *= x;
    if (sign < 0) sum.Negate();
    sum += WordBall::Constant(kInverseFactorials[n], precision);
  }
  return sum.Widened(3);
}

// The sum over k of x^k / (1 + stride k), for a tiny x.
WordBall SumOverMultiples(const WordBall& x, uint64_t stride) {
  constexpr double kTiny = 0x1p-10;
  const double bound = x.Bound();
  if (!(bound < kTiny)) return Vague(x.precision());
  WordBall sum(1, x.precision());
  WordBall power = sum;
  double power_bound = bound;
  for (uint64_t k = 1; power_bound > x.unit(); ++k, power_bound *= bound) {
    power *= x;
    sum += stride == 0 ? power : power / (1 + stride * k);
  }
  return sum.Widened(3);
}

// Each halving doubles the error. At scale 20, 2 takes a quarter longer than this, and 4 a tenth.
constexpr int kExtraHalvings = 6;

WordBall Exp(const WordBall& x) {
  constexpr double kLargestArgument = 1000;
  if (!(x.Bound() < kLargestArgument)) return Vague(x.precision());
  int exponent = 0;
  std::frexp(x.Bound(), &exponent);
  const int halvings = std::max(exponent + kExtraHalvings, 0);
  const WordBall small = x / (uint64_t{1} << halvings);
  WordBall result = small.ToDouble() < 0 ? SumOverFactorials(-small, -1, 0, 1)
                                         : SumOverFactorials(small, 1, 0, 1);
  for (int i = 0; i < halvings; ++i) result *= result;
  return result;
}

// An angle as whole quarter turns, and a rest of at most about an eighth of a turn.
struct ReducedAngle {
  explicit ReducedAngle(const WordBall& angle)
      : quarters(std::llround(angle.ToDouble() * 2 * std::numbers::inv_pi)),
        rest(angle - WordBall::Constant(kPiWords, angle.precision()) / 2 *
                         WordBall(quarters, angle.precision())),
        square(rest * rest) {}

  WordBall SineAfter(int64_t more_quarters) const {
    const int64_t quadrant = (quarters + more_quarters) & 3;
    const WordBall value = quadrant % 2 == 0 ? rest * SumOverFactorials(square, -1, 1, 2)
                                             : SumOverFactorials(square, -1, 0, 2);
    return quadrant < 2 ? value : -value;
  }
  WordBall Sine() const { return SineAfter(0); }
  WordBall Cosine() const { return SineAfter(1); }

  int64_t quarters;
  WordBall rest;
  WordBall square;
};

// With g near 1/x, that is g / (1 - e) where e = 1 - g x.
WordBall Reciprocal(const WordBall& x) {
  const WordBall guess = WordBall::Near(1 / x.ToDouble(), x.precision());
  return guess * SumOverMultiples(WordBall(1, x.precision()) - guess * x, 0);
}

// ln x = g + ln(1 - e), where 1 - e = x exp(-g).
WordBall Log(const WordBall& x) {
  const WordBall guess = WordBall::Near(std::log(x.ToDouble()), x.precision());
  const WordBall shortfall = WordBall(1, x.precision()) - x * Exp(-guess);
  return guess - shortfall * SumOverMultiples(shortfall, 1);
}

// Turning the point (1, x) back by the guess leaves it with a tiny slope.
WordBall Atan(const WordBall& x) {
  const WordBall guess = WordBall::Near(std::atan2(x.ToDouble(), 1), x.precision());
  const ReducedAngle angle(guess);
  const WordBall sine = angle.Sine();
  const WordBall cosine = angle.Cosine();
  const WordBall slope = (x * cosine - sine) * Reciprocal(cosine + x * sine);
  return guess + slope * SumOverMultiples(-(slope * slope), 2);
}

// The terms are (x/2)^n / n! times the powers of -(x/2)^2 over k (k + n). Past the largest they
// alternate and fall, so all that follow one add up to less than it.
WordBall BesselOf(uint64_t order, const WordBall& x) {
  const WordBall half = x / 2;
  WordBall term(1, x.precision());
  for (uint64_t k = 1; k <= order; ++k) term = term * half / k;
  const WordBall factor = -(half * half);
  WordBall sum = term;
  double bound = term.Bound();
  for (uint64_t k = 1; std::isfinite(bound); ++k) {
    const double ratio = factor.Bound() / static_cast<double>(k * (k + order));
    if (ratio < 1 && bound < x.unit()) return sum.Widened(2);
    bound *= ratio;
    term = term * factor / (k * (k + order));
    sum += term;
  }
  return Vague(x.precision());
}

// `lost_digits` estimates how far errors will be magnified; only speed depends on it.
template <typename Function>
std::optional<Decimal> TryInWords(const Decimal& x, int64_t scale, double lost_digits,
                                  Function function) {
  constexpr double kGuardDigits = 12;
  constexpr double kDigitsPerWord = 64 * std::numbers::ln2 / std::numbers::ln10;
  const double words = (static_cast<double>(scale) + kGuardDigits + lost_digits) / kDigitsPerWord;
  if (!(words < WordBall::kMostPrecision) || !FastPathsAreOn()) return std::nullopt;
  const int precision = std::max(static_cast<int>(words) + 1, WordBall::kLeastPrecision);
  return function(WordBall(x, precision)).Truncate(scale);
}

// Within one of log10 |x|.
double DecimalExponent(const Decimal& x) { return static_cast<double>(x.DigitCount() - x.scale()); }

// Beyond this a double cannot find the quarter turns, nor guess a reciprocal in one word.
bool IsModest(const Decimal& x) { return DecimalExponent(x) <= 14; }

// At least log10 of e^|x|.
double DigitsOfGrowth(const Decimal& x) {
  return (std::fabs(static_cast<double>(x.ToInt64())) + 1) / std::numbers::ln10;
}

}  // namespace

std::optional<Decimal> Sine(const Decimal& x, int64_t scale) {
  if (!IsModest(x)) return std::nullopt;
  return TryInWords(x, scale, std::max(DecimalExponent(x), 0.0),
                    [](const WordBall& angle) { return ReducedAngle(angle).Sine(); });
}

std::optional<Decimal> Cosine(const Decimal& x, int64_t scale) {
  if (!IsModest(x)) return std::nullopt;
  return TryInWords(x, scale, std::max(DecimalExponent(x), 0.0),
                    [](const WordBall& angle) { return ReducedAngle(angle).Cosine(); });
}

std::optional<Decimal> Arctangent(const Decimal& x, int64_t scale) {
  return IsModest(x) ? TryInWords(x, scale, 0, Atan) : std::nullopt;
}

std::optional<Decimal> Exponential(const Decimal& x, int64_t scale) {
  constexpr double kMostWholeDigits = 18;
  const double whole_digits = x.is_negative() ? 0 : DigitsOfGrowth(x);
  if (whole_digits > kMostWholeDigits) return std::nullopt;
  return TryInWords(x, scale, whole_digits + 3, Exp);
}

std::optional<Decimal> Logarithm(const Decimal& x, int64_t scale) {
  return IsModest(x) ? TryInWords(x, scale, std::fabs(DecimalExponent(x)), Log) : std::nullopt;
}

std::optional<Decimal> Bessel(int64_t order, const Decimal& x, int64_t scale) {
  constexpr int64_t kHighestOrder = 200;
  constexpr double kMostCancelledDigits = 18;
  if (order > kHighestOrder || DigitsOfGrowth(x) > kMostCancelledDigits) return std::nullopt;
  return TryInWords(x, scale, DigitsOfGrowth(x),
                    [order](const WordBall& argument) { return BesselOf(order, argument); });
}

}  // namespace pwb::bignum::everyday
