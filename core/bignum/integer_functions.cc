// Roots, powers and products, each arranged so that its work is in multiplications of like lengths:
// a root from that of the upper half of the digits, a power by squaring for each bit of the
// exponent, and a factorial by halving its range.
#include "core/bignum/integer_functions.h"

#include <cmath>
#include <numbers>
#include <vector>

#include "core/base/check.h"
#include "core/bignum/divide.h"
#include "core/bignum/limits.h"
#include "core/bignum/poll.h"
#include "core/bignum/radix.h"

namespace pwb::bignum {
namespace {

struct Root {
  Integer root;
  Integer remainder;  // What the value has beyond the root's square.
};

// For up to four limbs: Newton's iteration falls to the root from a guess just above it.
Root ShortRoot(const Integer& value) {
  if (value.is_zero()) return {};
  Integer root = static_cast<SignedWide>(std::pow(10, value.Log10() / 2) * (1 + 1e-12)) + 1;
  for (;;) {
    Integer remainder = value - root * root;
    if (!remainder.is_negative()) return {std::move(root), std::move(remainder)};
    root = (root + value / root) / 2;
  }
}

// One Newton step from the root of the upper half, arranged as by Zimmermann so that it divides
// only what that root left over. The step overshoots by at most one.
Root RootWithRemainder(const Integer& value) {
  PWB_CHECK(!value.is_negative());
  const int64_t quarter = (value.size() - 1) / 4;
  if (quarter == 0) return ShortRoot(value);
  const Root upper = RootWithRemainder(value.ShiftLimbs(-2 * quarter));
  const Division step = DivideWithRemainder(
      upper.remainder.ShiftLimbs(quarter) + value.Slice(quarter, quarter), upper.root * 2);
  Root whole{
      upper.root.ShiftLimbs(quarter) + step.quotient,
      step.remainder.ShiftLimbs(quarter) + value.Slice(0, quarter) - step.quotient * step.quotient};
  for (; whole.remainder.is_negative(); whole.root -= 1) whole.remainder += whole.root * 2 - 1;
  return whole;
}

// Halving keeps the factors of each multiplication alike in length.
Integer ProductOfRange(int64_t first, int64_t last) {
  if (first >= last) return first == last ? first : 1;
  const int64_t middle = first + (last - first) / 2;
  return ProductOfRange(first, middle) * ProductOfRange(middle + 1, last);
}

}  // namespace

Integer SquareRoot(const Integer& value) { return RootWithRemainder(value).root; }

Integer Power(const Integer& base, uint64_t exponent) {
  if (exponent == 0) return 1;
  RequireDigits(base.Log10() * static_cast<double>(exponent));
  Integer result = base;
  for (uint64_t bit = std::bit_floor(exponent) / 2; bit != 0; bit /= 2) {
    result = result * result;
    if ((exponent & bit) != 0) result = result * base;
  }
  return result;
}

// Takes the exponent a hexadecimal digit at a time. With 600 digits, windows of 2 bits take 11%
// longer, and of 8 bits the same time.
Integer PowerModulo(const Integer& base, const Integer& exponent, const Integer& modulus) {
  constexpr int kWindowBits = 4;
  const Integer reduced = base % modulus;
  const Divisor divisor(Abs(modulus));
  const auto multiply = [&divisor](const Integer& a, const Integer& b) {
    return divisor.Divide(a * b).remainder;
  };
  std::vector<Integer> powers = {1};
  while (powers.size() < 1 << kWindowBits) powers.push_back(multiply(powers.back(), reduced));
  Integer result = powers[0];
  for (const Limb digit : ToDigits(exponent, powers.size())) {
    Poll();
    for (int i = 0; i < kWindowBits; ++i) result = multiply(result, result);
    if (digit != 0) result = multiply(result, powers[digit]);
  }
  return result;
}

Integer GreatestCommonDivisor(Integer a, Integer b) {
  while (!b.is_zero()) {
    Poll();
    a = a % b;
    std::swap(a, b);
  }
  return Abs(std::move(a));
}

// Stirling's formula, which is never above the true value.
double Log10OfFactorial(double n) {
  if (n < 1) return 0;
  return n * std::log10(n / std::numbers::e) + std::log10(2 * std::numbers::pi * n) / 2;
}

Integer Factorial(int64_t n) {
  RequireDigits(Log10OfFactorial(static_cast<double>(n)));
  return ProductOfRange(2, n);
}

}  // namespace pwb::bignum
