// The school method multiplies every limb by every other. Karatsuba's makes three products of half
// the length serve for four, and ntt.h turns the product into a convolution. Each of those has more
// overhead than the one before, and wants factors of like length; so a long factor is first cut
// in halves until it is near the short one.
#include "core/bignum/multiply.h"

#include <algorithm>
#include <vector>

#include "core/base/check.h"
#include "core/base/fast_paths.h"
#include "core/bignum/ntt.h"
#include "core/bignum/poll.h"

namespace pwb::bignum {
namespace {

static_assert(kKaratsubaThreshold < ~Wide{0} / kBase / kBase, "a column's sum must fit two words");

// Beyond this ratio of lengths, transforms of pieces beat one transform of the whole. With 1,000
// limbs by 4 to 32 times as many, 4 takes 12% longer than this, and 16 takes 2% longer.
constexpr size_t kMostUnevenNtt = 8;

// Up to this many products, a column's sum over the base, and a limb more, fit one word.
constexpr size_t kMostShortColumn = 16;
static_assert(kMostShortColumn + 1 < ~Limb{0} / kBase);

[[gnu::always_inline]] inline Wide SumOfColumn(ConstLimbs a, ConstLimbs b, size_t column) {
  const size_t end = std::min(column + 1, b.size());
  Wide sum = 0;
#pragma GCC unroll 4
  for (size_t i = column < a.size() ? 0 : column + 1 - a.size(); i < end; ++i) {
    sum += Wide{a[column - i]} * b[i];
  }
  return sum;
}

// Sums each column before dividing it by the base, so the inner loop only multiplies and adds.
void MultiplyByColumns(Limbs product, ConstLimbs a, ConstLimbs b) {
  PWB_CHECK(b.size() < kKaratsubaThreshold);
  Wide carry = 0;
  for (size_t column = 0; column + 1 < product.size(); ++column) {
    carry += SumOfColumn(a, b, column);
    product[column] = TakeLowLimb(carry);
  }
  product.back() = LowWord(carry);
}

// With short columns, the time goes in waiting for each two-word division before the next can
// start. So here a column is divided without its carry, which then needs only a one-word division.
void MultiplyByShortColumns(Limbs product, ConstLimbs a, ConstLimbs b) {
  PWB_CHECK(b.size() <= kMostShortColumn);
  Limb carry = 0;
  for (size_t column = 0; column + 1 < product.size(); ++column) {
    const auto [high, low] = kBaseDivisor.Divide(SumOfColumn(a, b, column));
    product[column] = (low + carry) % kBase;
    carry = high + (low + carry) / kBase;
  }
  product.back() = carry;
}

void MultiplyByHalves(Limbs product, ConstLimbs a, ConstLimbs b, size_t half) {
  std::vector<Limb> upper(product.size() - half);
  MultiplyLimbs(upper, a.subspan(half), b);
  MultiplyLimbs(product.first(half + b.size()), a.first(half), b);
  std::ranges::fill(product.subspan(half + b.size()), 0);
  AddLimbs(product.subspan(half), upper);
}

void SumHalves(Limbs sum, ConstLimbs whole) {
  const size_t half = sum.size() - 1;
  std::ranges::copy(whole.first(half), sum.begin());
  AddLimbs(sum, whole.subspan(half));
}

// Three products of half the length: the middle one is (a0 + a1)(b0 + b1) - a0 b0 - a1 b1.
void MultiplyByKaratsuba(Limbs product, ConstLimbs a, ConstLimbs b, size_t half) {
  const Limbs low = product.first(2 * half);
  const Limbs high = product.subspan(2 * half);
  MultiplyLimbs(low, a.first(half), b.first(half));
  MultiplyLimbs(high, a.subspan(half), b.subspan(half));

  std::vector<Limb> scratch(4 * (half + 1));
  const Limbs a_sum = Limbs(scratch).first(half + 1);
  const Limbs b_sum = Limbs(scratch).subspan(half + 1, half + 1);
  const Limbs middle = Limbs(scratch).last(2 * (half + 1));
  SumHalves(a_sum, a);
  SumHalves(b_sum, b);
  MultiplyLimbs(middle, a_sum, b_sum);
  SubtractLimbs(middle, low);
  SubtractLimbs(middle, high);
  AddLimbs(product.subspan(half), Trimmed(middle));
}

}  // namespace

void MultiplyLimbs(Limbs product, ConstLimbs a, ConstLimbs b) {
  PWB_CHECK(!a.empty() && !b.empty());
  PWB_CHECK(product.size() == a.size() + b.size());
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() == 1) {
    product.back() = MultiplyByLimb(product, a, b[0]);
    return;
  }
  Poll();
  const size_t half = (a.size() + 1) / 2;
  if (b.size() <= kMostShortColumn) {
    MultiplyByShortColumns(product, a, b);
  } else if (b.size() < kKaratsubaThreshold) {
    MultiplyByColumns(product, a, b);
  } else if (b.size() >= kNttThreshold && a.size() < kMostUnevenNtt * b.size() &&
             FastPathsAreOn()) {
    MultiplyByNtt(product, a, b);
  } else if (b.size() <= half) {
    MultiplyByHalves(product, a, b, half);
  } else {
    MultiplyByKaratsuba(product, a, b, half);
  }
}

}  // namespace pwb::bignum
