#include "core/bignum/series.h"

#include <cmath>

#include "core/base/fast_paths.h"
#include "core/bignum/poll.h"

namespace pwb::bignum {
namespace {

// The terms of a range, relative to the term before it: the last is `product` and their weighted
// sum is `sum`, both over denominator * 10^shift.
struct Partial {
  Integer product;
  Integer denominator;
  int64_t shift;
  Integer sum;
};

// `term` gives the range that holds only term k. Nothing follows the last range, so its product
// is not needed.
Partial SumRange(int64_t begin, int64_t end, const std::function<Partial(int64_t)>& term,
                 bool is_last) {
  if (end - begin == 1) return term(begin);
  const int64_t middle = begin + (end - begin) / 2;
  const Partial left = SumRange(begin, middle, term, false);
  const Partial right = SumRange(middle, end, term, is_last);
  return {is_last ? Integer() : left.product * right.product, left.denominator * right.denominator,
          left.shift + right.shift,
          (left.sum * right.denominator).ShiftDigits(right.shift) + left.product * right.sum};
}

// How many terms follow the first, until one is under a hundredth of a unit and each is under half
// of the one before. All later ones then add up to less than a unit.
int64_t CountTerms(const Decimal& x, const std::function<SignedWide(int64_t)>& divisor,
                   int64_t digits) {
  const double log_x = x.Log10();
  double log_term = 0;
  for (int64_t k = 1;; ++k) {
    const double log_ratio = log_x - std::log10(static_cast<double>(divisor(k)));
    log_term += log_ratio;
    if (log_term < static_cast<double>(-digits - 2) && log_ratio < std::log10(0.5)) return k;
  }
}

}  // namespace

Ball SumPowerSeries(const Decimal& x, const std::function<SignedWide(int64_t)>& divisor,
                    int64_t precision) {
  // The exact fraction holds x^terms. For a long x that converges slowly, it would be too long.
  // At 5,000 digits, half and twice this ratio are within 10% of it.
  constexpr int64_t kLongestFraction = 32;
  const Ball one(1, precision);
  const int64_t terms = CountTerms(x, divisor, one.digits());
  if (precision >= kSplittingThreshold && FastPathsAreOn() &&
      terms * x.DigitCount() < kLongestFraction * one.digits()) {
    const Coefficient numerator(x);
    const Partial all = SumRange(
        1, terms + 1,
        [&](int64_t k) {
          return Partial{*numerator, divisor(k), x.scale(), *numerator};
        },
        true);
    return (Ball::Ratio(all.sum, all.denominator, all.shift, precision) + one).Widened(1);
  }
  const Ball factor(x, precision);
  Ball sum = one;
  Ball term = one;
  for (int64_t k = 1; k <= terms; ++k) {
    Poll();
    term = term * factor / divisor(k);
    sum = std::move(sum) + term;
  }
  return std::move(sum).Widened(1);
}

// The Chudnovskys' series, which gains over 14 digits a term:
//   426880 sqrt(10005) / pi = sum of (6k)! (13591409 + 545140134 k) / ((3k)! k!^3 (-640320)^3k)
Ball Pi(int64_t precision) {
  const auto term = [](int64_t index) {
    const SignedWide k = index;
    const Integer ratio = index == 0 ? 1 : -(6 * k - 5) * (2 * k - 1) * (6 * k - 1);
    constexpr int64_t kCubeOver24 = int64_t{640320} * 640320 * 640320 / 24;
    // Its three trailing zeros go to the shift, where they cost nothing.
    return Partial{ratio, index == 0 ? 1 : k * k * k * (kCubeOver24 / 1000), index == 0 ? 0 : 3,
                   ratio * (13591409 + 545140134 * k)};
  };
  const Partial all = SumRange(0, precision * kLimbDigits / 14 + 3, term, true);
  const Ball ratio = Ball::Ratio(all.denominator * 426880, all.sum, -all.shift, precision);
  return (ratio * SquareRoot(Ball(10005, precision))).Widened(1);
}

}  // namespace pwb::bignum
