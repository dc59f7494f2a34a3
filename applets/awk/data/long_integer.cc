#include "applets/awk/data/long_integer.h"

#include <cmath>
#include <cstring>
#include <utility>
#include <vector>

#include "core/bignum/integer_functions.h"
#include "core/bignum/radix.h"
#include "core/bytes/digits.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

using bignum::Integer;
using bignum::Limb;

// A limb's digits are taken as two, eight and eight.
constexpr size_t kDigitsInLimb = bignum::kLimbDigits;
static_assert(kDigitsInLimb == 18);

// Of the first one to eight bytes.
Limb ReadFewDigits(const char* digits, size_t count) {
  return JoinDigits((LoadWord(digits) ^ kZeroCharacters) << 8 * (8 - count));
}

Limb ReadLimb(const char* digits, size_t count) {
  const size_t leading = (count - 1) % 8 + 1;
  Limb limb = ReadFewDigits(digits, leading);
  for (size_t at = leading; at < count; at += 8)
    limb = limb * kEightDigits + ReadFewDigits(digits + at, 8);
  return limb;
}

void WriteLimb(Limb limb, char* out) {
  const Limb upper = limb / kEightDigits;
  const Limb top = upper / kEightDigits;
  out[0] = static_cast<char>('0' + top / 10);
  out[1] = static_cast<char>('0' + top % 10);
  StoreWord(out + 2, SpreadDigits(upper % kEightDigits) ^ kZeroCharacters);
  StoreWord(out + 10, SpreadDigits(limb % kEightDigits) ^ kZeroCharacters);
}

}  // namespace

Value ValueOfInteger(const Integer& integer) {
  if (integer.is_zero()) return Value(0.0);
  const bignum::ConstLimbs limbs = integer.limbs();
  const int64_t top = (integer.is_negative() ? -1 : 1) * static_cast<int64_t>(limbs.back());
  if (limbs.size() == 1 && limbs[0] < static_cast<Limb>(kExactLimit))
    return Value(static_cast<double>(top));

  IntegerRoom room;
  const Text leading = IntegerText(top, room);
  Value value(String::Allocate(leading.size() + kDigitsInLimb * (limbs.size() - 1)), Value::kIndex);
  char* out = CopyBlocks(leading, value.string().bytes());
  for (size_t i = limbs.size() - 1; i > 0; --i, out += kDigitsInLimb) WriteLimb(limbs[i - 1], out);
  return value;
}

Integer IntegerOfDigits(Text digits, bool is_negative) {
  Integer::Storage limbs((digits.size() + kDigitsInLimb - 1) / kDigitsInLimb);
  size_t end = digits.size();
  for (Limb& limb : limbs) {
    const size_t count = std::min(end, kDigitsInLimb);
    end -= count;
    limb = ReadLimb(digits.data() + end, count);
  }
  return {std::move(limbs), is_negative};
}

Integer IntegerOfPrefixed(const PrefixedDigits& number) {
  std::vector<Limb> digits;
  digits.reserve(number.digits.size());
  for (const char digit : number.digits) digits.push_back(static_cast<Limb>(DigitValue(digit)));
  return bignum::FromDigits(digits, static_cast<Limb>(number.base));
}

Integer IntegerOfDouble(double number) {
  if (FitsInteger(number)) return static_cast<int64_t>(number);
  constexpr int kSignificandBits = 53;
  int exponent = 0;
  const auto significand =
      static_cast<int64_t>(std::ldexp(std::frexp(number, &exponent), kSignificandBits));
  return significand * bignum::Power(2, static_cast<uint64_t>(exponent - kSignificandBits));
}

}  // namespace pwb::awk
