#include "applets/bc/library/counting.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "core/bignum/decimal.h"
#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"

namespace pwb::bc {
namespace {

using bignum::Integer;

int64_t ClampToWord(const Integer& value) { return bignum::Decimal(value, 0).ToInt64(); }

// Of `count` numbers from `top` down. Halving keeps the factors alike in length.
Integer FallingProduct(const Integer& top, int64_t count) {
  if (count <= 1) return count == 1 ? top : 1;
  const int64_t half = count / 2;
  return FallingProduct(top, half) * FallingProduct(top - half, count - half);
}

}  // namespace

Integer Permutations(const Integer& n, const Integer& k) {
  if (k > n) return 0;
  const int64_t count = ClampToWord(k);
  // The geometric mean of the factors is above n/e.
  if (count > 0)
    bignum::RequireDigits(static_cast<double>(count) * (n.Log10() - std::numbers::log10e));
  return FallingProduct(n, count);
}

Integer Combinations(const Integer& n, const Integer& k) {
  if (k > n) return 0;
  const Integer fewer = std::min(k, n - k);
  const Integer ordered = Permutations(n, fewer);
  return ordered / bignum::Factorial(ClampToWord(fewer));
}

// Doubles the index for each of its bits: F(2i) = F(i) (2 F(i+1) - F(i)), and F(2i+1) is the sum of
// the squares of F(i) and F(i+1).
Integer Fibonacci(const Integer& n) {
  const uint64_t index = ClampToWord(n);
  bignum::RequireDigits(static_cast<double>(index) * std::log10(std::numbers::phi));
  Integer current = 0;
  Integer next = 1;
  for (uint64_t bit = std::bit_floor(index); bit != 0; bit /= 2) {
    const Integer even = current * (next * 2 - current);
    const Integer odd = current * current + next * next;
    const bool is_set = (index & bit) != 0;
    current = is_set ? odd : even;
    next = is_set ? even + odd : odd;
  }
  return current;
}

}  // namespace pwb::bc
