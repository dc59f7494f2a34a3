#include "applets/awk/data/long_integer.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <span>
#include <utility>
#include <vector>

#include "core/base/wide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/radix.h"
#include "core/bytes/digits.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

using bignum::Integer;
using bignum::Limb;
using bignum::WriteLimb;

// A limb's digits are taken as two, eight and eight.
constexpr size_t kDigitsInLimb = bignum::kLimbDigits;
static_assert(kDigitsInLimb == 18);

// Of the first one to eight bytes.
Limb ReadFewDigits(const char* digits, size_t count) {
  return JoinDigits((LoadWord(digits) ^ kZeroCharacters) << 8 * (8 - count));
}

// Of at most a limb's worth.
inline Limb ReadLimb(const char* digits, size_t count) {
  if (count <= 8) return ReadFewDigits(digits, count);
  const Limb low = ReadFewDigits(digits + count - 8, 8);
  if (count <= 16) return ReadFewDigits(digits, count - 8) * kEightDigits + low;
  const Limb high =
      ReadFewDigits(digits, count - 16) * kEightDigits + ReadFewDigits(digits + count - 16, 8);
  return high * kEightDigits + low;
}

// They have no leading zeros.
Value ValueOfLimbs(bignum::ConstLimbs limbs, bool is_negative) {
  if (limbs.empty()) return Value(0.0);
  const int64_t top = (is_negative ? -1 : 1) * static_cast<int64_t>(limbs.back());
  if (limbs.size() == 1 && limbs[0] < static_cast<Limb>(kExactLimit))
    return Value(static_cast<double>(top));

  IntegerRoom room;
  const Text leading = IntegerText(top, room);
  Value value(String::Allocate(leading.size() + kDigitsInLimb * (limbs.size() - 1)), Value::kIndex);
  char* out = CopyBlocks(leading, value.string().bytes());
  for (size_t i = limbs.size() - 1; i > 0; --i, out += kDigitsInLimb) WriteLimb(limbs[i - 1], out);
  return value;
}

// How many digits the highest limb has.
size_t LeadingDigitCount(Text digits) { return (digits.size() - 1) % kDigitsInLimb + 1; }

}  // namespace

Value ValueOfInteger(const Integer& integer) {
  return ValueOfLimbs(integer.limbs(), integer.is_negative());
}

Value ValueOfWide(SignedWide integer) {
  const auto bits = static_cast<Wide>(integer);
  Wide magnitude = integer < 0 ? -bits : bits;
  std::array<Limb, 3> limbs{};
  size_t count = 0;
  while (magnitude >= bignum::kBase) limbs[count++] = bignum::TakeLowLimb(magnitude);
  if (magnitude != 0) limbs[count++] = LowWord(magnitude);
  return ValueOfLimbs({limbs.data(), count}, integer < 0);
}

Integer IntegerOfDigits(Text digits, bool is_negative) {
  PWB_CHECK(!digits.empty());
  Integer::Storage limbs((digits.size() + kDigitsInLimb - 1) / kDigitsInLimb);
  const char* end = digits.data() + digits.size();
  for (Limb& limb : std::span(limbs).first(limbs.size() - 1))
    limb = ReadLimb(end -= kDigitsInLimb, kDigitsInLimb);
  limbs.back() = ReadLimb(digits.data(), LeadingDigitCount(digits));
  return {std::move(limbs), is_negative};
}

std::optional<SignedWide> WideOfDigits(Text digits, bool is_negative) {
  constexpr std::string_view kLargest = "170141183460469231731687303715884105727";
  PWB_CHECK(!digits.empty());
  if (digits.size() > kLargest.size() ||
      (digits.size() == kLargest.size() && std::string_view(digits) > kLargest))
    return std::nullopt;
  size_t at = LeadingDigitCount(digits);
  SignedWide wide = ReadLimb(digits.data(), at);
  for (; at < digits.size(); at += kDigitsInLimb)
    wide = wide * bignum::kBase + ReadLimb(digits.data() + at, kDigitsInLimb);
  return is_negative ? -wide : wide;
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
