#include "core/bignum/limbs.h"

#include <algorithm>

#include "core/base/check.h"

namespace pwb::bignum {
namespace {

// Takes the base off `value` if it holds one, and says so. Carries are random, so it has no branch.
Limb TakeCarry(Limb& value) {
  const auto carry = static_cast<Limb>(value >= kBase);
  value = std::min(value, value - kBase);
  return carry;
}

// Likewise adds the base to a `value` that has wrapped below zero.
Limb TakeBorrow(Limb& value) {
  const Limb borrow = value >> 63;
  value = std::min(value, value + kBase);
  return borrow;
}

}  // namespace

std::strong_ordering CompareLimbs(ConstLimbs a, ConstLimbs b) {
  PWB_CHECK(Trimmed(a).size() == a.size() && Trimmed(b).size() == b.size());
  if (a.size() != b.size()) return a.size() <=> b.size();
  size_t size = a.size();
  while (size > 0 && a[size - 1] == b[size - 1]) --size;
  return size == 0 ? std::strong_ordering::equal : a[size - 1] <=> b[size - 1];
}

Limb AddLimbs(Limbs a, ConstLimbs b) {
  PWB_CHECK(a.size() >= b.size());
  Limb carry = 0;
  size_t i = 0;
  for (; i < b.size(); ++i) {
    a[i] += b[i] + carry;
    carry = TakeCarry(a[i]);
  }
  for (; i < a.size() && carry != 0; ++i) carry = TakeCarry(++a[i]);
  return carry;
}

Limb SubtractLimbs(Limbs a, ConstLimbs b) {
  PWB_CHECK(a.size() >= b.size());
  Limb borrow = 0;
  size_t i = 0;
  for (; i < b.size(); ++i) {
    a[i] -= b[i] + borrow;
    borrow = TakeBorrow(a[i]);
  }
  for (; i < a.size() && borrow != 0; ++i) borrow = TakeBorrow(--a[i]);
  return borrow;
}

// With factor / base known as a binary fraction, the high limb of a product is one multiplication
// away, and at most one too small. No step but the last addition waits for the limb before.
Limb MultiplyByLimb(Limbs out, ConstLimbs a, Limb factor) {
  PWB_CHECK(out.size() >= a.size());
  PWB_CHECK(factor < kBase);
  const uint64_t fraction = kBaseDivisor.Divide(Wide{factor} << 64).quotient;
  Limb carry = 0;
  for (size_t i = 0; i < a.size(); ++i) {
    Limb high = HighWord(Wide{a[i]} * fraction);
    Limb low = a[i] * factor - high * kBase;
    high += TakeCarry(low);
    low += carry;
    carry = high + TakeCarry(low);
    out[i] = low;
  }
  return carry;
}

Limb DivideByLimb(Limbs out, ConstLimbs a, Limb divisor) {
  PWB_CHECK(out.size() >= a.size());
  PWB_CHECK(divisor != 0);
  const WordDivisor by(divisor);
  Limb remainder = 0;
  for (size_t i = a.size(); i-- > 0;) {
    const WordDivision step = by.Divide(Wide{remainder} * kBase + a[i]);
    out[i] = step.quotient;
    remainder = step.remainder;
  }
  return remainder;
}

}  // namespace pwb::bignum
