// A positive decimal is d times 10^e in just one way with d whole and no multiple of ten. No power
// of such a d is a multiple of ten either. So the nth power has the form (d^n, ne), and a decimal
// has a rational nth root only if n divides its e and its d is the nth power of a whole number.
//
// And with p/q in lowest terms, b^(p/q) is rational only if the qth root of b is.
#include "applets/bc/library/exact_powers.h"

#include <algorithm>
#include <cmath>

#include "core/base/check.h"
#include "core/base/wide.h"
#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"

namespace pwb::bc {
namespace {

using bignum::Decimal;
using bignum::Integer;

// digits times 10^exponent. Unless it is 0, `digits` is no multiple of ten.
struct Trimmed {
  Integer digits;
  int64_t exponent;
};

Trimmed TrimZeros(const Decimal& x) {
  if (x.is_zero()) return {0, 0};
  const bignum::Coefficient coefficient(x);
  const bignum::Limb* lowest = coefficient->limbs().data();
  int64_t zeros = 0;
  for (; *lowest == 0; ++lowest) zeros += bignum::kLimbDigits;
  for (bignum::Limb limb = *lowest; limb % 10 == 0; limb /= 10) ++zeros;
  return {coefficient->ShiftDigits(-zeros), zeros - x.scale()};
}

std::optional<int64_t> AsWord(const Integer& value) {
  if (Abs(value) >= INT64_MAX) return std::nullopt;
  return Decimal(value, 0).ToInt64();
}

// Not below the truncated root, and right in about half of its digits.
Integer RootFromAbove(const Integer& value, int64_t degree) {
  constexpr int64_t kDigitsOfDouble = 12;
  const int64_t digits = value.DigitCount() / degree;
  if (digits < kDigitsOfDouble)
    return std::llround(std::pow(10, value.Log10() / static_cast<double>(degree))) + 1;
  const int64_t half = digits / 2;
  return (WholeRoot(value.ShiftDigits(-half * degree), degree) + 1).ShiftDigits(half);
}

}  // namespace

std::optional<Ratio> AsRatioOfWords(const Decimal& x) {
  constexpr int64_t kWordBits = 63;  // Each place at least doubles the denominator.
  const auto [digits, exponent] = TrimZeros(x);
  if (std::abs(exponent) > kWordBits) return std::nullopt;
  const Integer above = digits.ShiftDigits(std::max<int64_t>(exponent, 0));
  const Integer below = bignum::PowerOfTen(std::max<int64_t>(-exponent, 0));
  const Integer common = GreatestCommonDivisor(above, below);
  const std::optional<int64_t> numerator = AsWord(above / common);
  const std::optional<int64_t> denominator = AsWord(below / common);
  if (!numerator || !denominator) return std::nullopt;
  return Ratio{*numerator, *denominator};
}

// Newton's iteration falls to the root, and never below it.
Integer WholeRoot(const Integer& value, int64_t degree) {
  PWB_CHECK(!value.is_negative() && degree > 0);
  if (value.is_zero() || degree == 1) return value;
  const double bits = value.Log10() / std::log10(2) + 1;
  if (bits < static_cast<double>(degree)) return 1;
  for (Integer root = RootFromAbove(value, degree);;) {
    const Integer cofactor = value / Power(root, degree - 1);
    if (cofactor >= root) return root;
    root = (root * (degree - 1) + cofactor) / degree;
  }
}

std::optional<Decimal> ExactRoot(const Decimal& x, int64_t degree) {
  PWB_CHECK(x > 0 && degree > 0);
  const auto [digits, exponent] = TrimZeros(x);
  if (exponent % degree != 0) return std::nullopt;
  const Integer root = WholeRoot(digits, degree);
  if (Power(root, degree) != digits) return std::nullopt;
  return MovePoint(Decimal(root, 0), exponent / degree);
}

bool IsExactPower(const Decimal& base, const Decimal& exponent, const Decimal& x) {
  PWB_CHECK(base != 1);
  const std::optional<Ratio> ratio = AsRatioOfWords(exponent);
  const std::optional<Decimal> root = ratio ? ExactRoot(base, ratio->denominator) : std::nullopt;
  if (!ratio || !root) return false;
  const Trimmed factor = TrimZeros(*root);
  const Trimmed wanted = TrimZeros(x);
  const int64_t count = std::abs(ratio->numerator);
  // The digits of a reciprocal are at most so much longer: 5^k is, than 2^k.
  constexpr double kLongestReciprocal = 3;
  if (factor.digits.Log10() * static_cast<double>(count) >
      kLongestReciprocal * static_cast<double>(wanted.digits.DigitCount()))
    return false;
  const Integer digits = Power(factor.digits, count);
  const SignedWide tens = SignedWide{factor.exponent} * count;
  if (ratio->numerator >= 0) return digits == wanted.digits && tens == wanted.exponent;
  const Trimmed product = TrimZeros({digits * wanted.digits, 0});
  return product.digits == 1 && product.exponent + tens + wanted.exponent == 0;
}

}  // namespace pwb::bc
