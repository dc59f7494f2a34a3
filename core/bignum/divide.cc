// Long division finds the quotient a limb at a time, in quadratic time. For long numbers it is
// faster to multiply: Newton's iteration finds the divisor's reciprocal, and a product with that
// gives many limbs of the quotient at once.
//
// Either way a guess may be off by a little. The remainder is always computed exactly, and the
// guess corrected until it lies between zero and the divisor, so no result depends on an error
// bound.
#include "core/bignum/divide.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/error.h"
#include "core/base/fast_paths.h"

namespace pwb::bignum {
namespace {

// With one more limb, for the carry.
Integer::Storage TimesLimb(ConstLimbs limbs, Limb factor) {
  Integer::Storage product(limbs.size() + 1);
  product.back() = MultiplyByLimb(product, limbs, factor);
  return product;
}

// The next limb of the quotient or, rarely, one more. `window` is a limb longer than `divisor`,
// whose top limb is at least half the base.
Limb EstimateQuotientLimb(ConstLimbs window, ConstLimbs divisor, const WordDivisor& by_top) {
  PWB_CHECK(window.size() == divisor.size() + 1);
  PWB_CHECK(divisor.back() >= kBase / 2);
  const size_t n = divisor.size();
  auto [estimate, rest] = by_top.Divide(Wide{window[n]} * kBase + window[n - 1]);
  while (estimate >= kBase ||
         Wide{estimate} * divisor[n - 2] > Wide{rest} * kBase + window[n - 2]) {
    --estimate;
    rest += divisor[n - 1];
  }
  return estimate;
}

// Knuth's algorithm D. Fills `quotient`, and returns the remainder.
Integer::Storage DivideByLimbs(Limbs quotient, ConstLimbs a, ConstLimbs b) {
  const Limb factor = kBase / (b.back() + 1);
  Integer::Storage rest = TimesLimb(a, factor);
  Integer::Storage divisor = TimesLimb(b, factor);
  divisor.pop_back();
  const WordDivisor by_top(divisor.back());
  Integer::Storage multiple(b.size() + 1);
  for (size_t i = quotient.size(); i-- > 0;) {
    const Limbs window = Limbs(rest).subspan(i, multiple.size());
    quotient[i] = EstimateQuotientLimb(window, divisor, by_top);
    multiple.back() = MultiplyByLimb(multiple, divisor, quotient[i]);
    if (SubtractLimbs(window, multiple) != 0) {
      --quotient[i];
      AddLimbs(window, divisor);
    }
  }
  rest.resize(b.size());
  DivideByLimb(rest, rest, factor);
  return rest;
}

Division LongDivide(const Integer& a, const Integer& b) {
  if (a.size() < b.size()) return {{}, a};
  Integer::Storage quotient(a.size() - b.size() + 1);
  Integer::Storage remainder =
      b.size() == 1 ? Integer::Storage{DivideByLimb(quotient, a.limbs(), b.limbs()[0])}
                    : DivideByLimbs(quotient, a.limbs(), b.limbs());
  return {{std::move(quotient), a.is_negative() != b.is_negative()},
          {std::move(remainder), a.is_negative()}};
}

// About base^(b.size() + precision) / b, with a relative error of a few times base^-precision.
// Newton's step y + y(1 - by) doubles the limbs that are right.
Integer Reciprocal(const Integer& b, int64_t precision) {
  const int64_t size = precision + 2;
  const Integer top = b.ShiftLimbs(size - b.size());
  if (precision < kNewtonThreshold / 2)
    return LongDivide(Integer(1).ShiftLimbs(size + precision), top).quotient;
  const int64_t half = precision / 2 + 1;
  const Integer rough = Reciprocal(top, half);
  const Integer shortfall = Integer(1).ShiftLimbs(size + half) - top * rough;
  return rough.ShiftLimbs(precision - half) +
         (rough * shortfall.ShiftLimbs(-half - 1)).ShiftLimbs(-half - 1);
}

}  // namespace

Division DivideWithRemainder(const Integer& dividend, const Integer& divisor) {
  if (divisor.is_zero()) throw Error("divide by zero");
  const int64_t quotient_limbs = dividend.size() - divisor.size() + 1;
  if (std::min(quotient_limbs, divisor.size()) < kNewtonThreshold || !FastPathsAreOn())
    return LongDivide(dividend, divisor);
  // Even steps, and two for a quotient near the divisor's length: that halves the reciprocal.
  const int64_t steps = (quotient_limbs + divisor.size() / 2) / divisor.size() + 1;
  Division result = Divisor(Abs(divisor), (quotient_limbs + steps - 1) / steps).Divide(dividend);
  if (divisor.is_negative()) result.quotient = -std::move(result.quotient);
  return result;
}

Divisor::Divisor(Integer value, int64_t step_limbs)
    : value_(std::move(value)), step_limbs_(step_limbs) {
  PWB_CHECK(!value_.is_zero() && !value_.is_negative());
  PWB_CHECK(step_limbs <= value_.size());
  if (value_.size() >= kNewtonThreshold / 2 && FastPathsAreOn())
    reciprocal_ = Reciprocal(value_, step_limbs + 1);
}

// Barrett's step, for a `window` under value * base^step_limbs. It leaves the remainder there.
Integer Divisor::TakeQuotient(Integer& window) const {
  Integer quotient =
      (window.ShiftLimbs(1 - value_.size()) * reciprocal_).ShiftLimbs(-step_limbs_ - 2);
  window -= quotient * value_;
  for (; window.is_negative(); quotient -= 1) window += value_;
  for (; window >= value_; quotient += 1) window -= value_;
  return quotient;
}

Division Divisor::Divide(const Integer& dividend) const {
  if (reciprocal_.is_zero() || dividend.size() < value_.size()) return LongDivide(dividend, value_);
  int64_t remaining = dividend.size() - value_.size() + 1;
  Integer::Storage quotient(remaining);
  Integer window = dividend.Slice(remaining, value_.size());
  while (remaining > 0) {
    const int64_t step = std::min(step_limbs_, remaining);
    remaining -= step;
    window = window.ShiftLimbs(step) + dividend.Slice(remaining, step);
    const Integer part = TakeQuotient(window);
    std::ranges::copy(part.limbs(), quotient.begin() + remaining);
  }
  return {{std::move(quotient), dividend.is_negative()},
          dividend.is_negative() ? -std::move(window) : std::move(window)};
}

}  // namespace pwb::bignum
