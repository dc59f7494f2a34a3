#include "applets/bc/library/binary_words.h"

#include <algorithm>
#include <bit>

#include "core/base/check.h"
#include "core/bignum/decimal.h"
#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/radix.h"

namespace pwb::bc::word {
namespace {

constexpr int kBitsInByte = 8;
constexpr int kByteValues = 1 << kBitsInByte;

Integer CountOfWords(int64_t size) { return bignum::Power(kByteValues, size); }

// Never negative.
Integer Modulo(const Integer& value, const Integer& modulus) {
  const Integer remainder = value % modulus;
  return remainder.is_negative() ? remainder + modulus : remainder;
}

bignum::Limb ReverseByte(bignum::Limb byte) {
  bignum::Limb reversed = 0;
  for (int bit = 0; bit < kBitsInByte; ++bit) reversed = reversed << 1 | (byte >> bit & 1);
  return reversed;
}

}  // namespace

int64_t UnsignedSize(const Integer& value) {
  PWB_CHECK(!value.is_negative());
  return std::max<int64_t>(std::ssize(ToDigits(value, kByteValues)), 1);
}

int64_t SignedSize(const Integer& value) {
  const Integer without_sign = value.is_negative() ? -value - 1 : value;
  return UnsignedSize(without_sign * 2);
}

int64_t RoundSize(int64_t size) {
  return static_cast<int64_t>(std::bit_ceil(static_cast<uint64_t>(size)));
}

Integer Wrap(const Integer& value, int64_t size) { return Modulo(value, CountOfWords(size)); }

std::vector<bignum::Limb> Bytes(const Integer& value, int64_t size) {
  std::vector<bignum::Limb> bytes = ToDigits(Wrap(value, size), kByteValues);
  bytes.insert(bytes.begin(), size - bytes.size(), 0);
  return bytes;
}

Integer Complement(const Integer& value, int64_t size) { return Wrap(-value - 1, size); }

Integer Reverse(const Integer& value, int64_t size) {
  std::vector<bignum::Limb> bytes = Bytes(value, size);
  std::ranges::reverse(bytes);
  std::ranges::transform(bytes, bytes.begin(), ReverseByte);
  return bignum::FromDigits(bytes, kByteValues);
}

Integer RotateLeft(const Integer& value, const Integer& places, int64_t size) {
  if (size == 0) return 0;
  const Integer words = CountOfWords(size);
  const int64_t turn = bignum::Decimal(Modulo(places, size * kBitsInByte), 0).ToInt64();
  const auto [pushed_out, kept] = DivideWithRemainder(ShiftLeft(value % words, turn), words);
  return kept + pushed_out;
}

Integer ShiftLeft(const Integer& value, int64_t places) {
  return value.is_zero() ? value : value * bignum::Power(2, places);
}

Integer ShiftRight(const Integer& value, int64_t places) {
  constexpr int kMostBitsInDigit = 4;
  return places > kMostBitsInDigit * value.DigitCount() ? 0 : value / bignum::Power(2, places);
}

}  // namespace pwb::bc::word
