#include "core/bignum/bits.h"

#include <algorithm>
#include <vector>

#include "core/bignum/radix.h"

namespace pwb::bignum {
namespace {

constexpr Limb kBinaryBase = std::bit_floor(Limb{kMaxBase});

Limb CombineWords(BitOperation operation, Limb a, Limb b) {
  switch (operation) {
    case BitOperation::kAnd: return a & b;
    case BitOperation::kOr: return a | b;
    case BitOperation::kXor: return a ^ b;
  }
  Unreachable();
}

}  // namespace

Integer CombineBits(BitOperation operation, const Integer& a, const Integer& b) {
  PWB_CHECK(!a.is_negative() && !b.is_negative());
  std::vector<Limb> longer = ToDigits(a, kBinaryBase);
  std::vector<Limb> shorter = ToDigits(b, kBinaryBase);
  if (longer.size() < shorter.size()) longer.swap(shorter);
  shorter.insert(shorter.begin(), longer.size() - shorter.size(), 0);
  std::ranges::transform(longer, shorter, longer.begin(),
                         [operation](Limb x, Limb y) { return CombineWords(operation, x, y); });
  return FromDigits(longer, kBinaryBase);
}

}  // namespace pwb::bignum
