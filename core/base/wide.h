// Integers of 128 bits. A 64-bit compiler has them built in; for the others, TwoWords acts as they
// do, but that narrowing must be written out. Abseil's cannot divide at compile time.
#pragma once

#include <bit>
#include <compare>
#include <concepts>
#include <cstdint>
#include <type_traits>

namespace pwb {

template <bool kIsSigned>
class TwoWords {
 public:
  constexpr TwoWords() = default;
  // NOLINTBEGIN(google-explicit-constructor): the built-in types convert in these ways.
  template <std::integral Narrow>
  constexpr TwoWords(Narrow value) : low_(static_cast<uint64_t>(value)) {
    if constexpr (std::is_signed_v<Narrow>) high_ = value < 0 ? UINT64_MAX : 0;
  }
  // As in a mixed expression, a signed one becomes unsigned unasked, but not the reverse.
  constexpr explicit(kIsSigned) TwoWords(TwoWords<!kIsSigned> other)
      : TwoWords(other.high_, other.low_) {}
  // NOLINTEND(google-explicit-constructor)
  constexpr explicit TwoWords(double value) {
    const double magnitude = value < 0 ? -value : value;
    high_ = static_cast<uint64_t>(magnitude / 0x1p64);
    low_ = static_cast<uint64_t>(magnitude - static_cast<double>(high_) * 0x1p64);
    if (value < 0) *this = -*this;
  }

  template <std::integral Narrow>
  constexpr explicit operator Narrow() const {
    if constexpr (std::is_same_v<Narrow, bool>) return (high_ | low_) != 0;
    return static_cast<Narrow>(low_);
  }
  // The bits that are shifted out leave a trace in the lowest, so that there is only one rounding.
  constexpr explicit operator double() const {
    const Unsigned whole = magnitude();
    const int excess = static_cast<int>(std::bit_width(whole.high_));
    const Unsigned kept = whole >> excess;
    const auto rounded = static_cast<double>(kept.low_ | ((kept << excess) != whole ? 1 : 0));
    const double half_scale = excess == 0 ? 0.5 : static_cast<double>(uint64_t{1} << (excess - 1));
    return rounded * half_scale * (is_negative() ? -2 : 2);
  }

  friend constexpr bool operator==(TwoWords a, TwoWords b) = default;
  friend constexpr std::strong_ordering operator<=>(TwoWords a, TwoWords b) {
    if (a.is_negative() != b.is_negative()) return b.is_negative() <=> a.is_negative();
    return a.high_ != b.high_ ? a.high_ <=> b.high_ : a.low_ <=> b.low_;
  }

  constexpr TwoWords operator~() const { return {~high_, ~low_}; }
  constexpr TwoWords operator-() const { return ~*this + 1; }
  friend constexpr TwoWords operator&(TwoWords a, TwoWords b) {
    return {a.high_ & b.high_, a.low_ & b.low_};
  }
  friend constexpr TwoWords operator|(TwoWords a, TwoWords b) {
    return {a.high_ | b.high_, a.low_ | b.low_};
  }
  friend constexpr TwoWords operator^(TwoWords a, TwoWords b) {
    return {a.high_ ^ b.high_, a.low_ ^ b.low_};
  }

  constexpr TwoWords operator<<(int count) const {
    if (count >= 64) return {low_ << (count - 64), 0};
    return count == 0 ? *this : TwoWords(high_ << count | low_ >> (64 - count), low_ << count);
  }
  constexpr TwoWords operator>>(int count) const {
    const uint64_t fill = is_negative() ? UINT64_MAX : 0;
    const auto join = [](uint64_t upper, uint64_t lower, int by) {
      return by == 0 ? lower : upper << (64 - by) | lower >> by;
    };
    if (count >= 64) return {fill, join(fill, high_, count - 64)};
    return {join(fill, high_, count), join(high_, low_, count)};
  }

  friend constexpr TwoWords operator+(TwoWords a, TwoWords b) {
    const uint64_t low = a.low_ + b.low_;
    return {a.high_ + b.high_ + (low < a.low_ ? 1 : 0), low};
  }
  friend constexpr TwoWords operator-(TwoWords a, TwoWords b) {
    return {a.high_ - b.high_ - (a.low_ < b.low_ ? 1 : 0), a.low_ - b.low_};
  }
  friend constexpr TwoWords operator*(TwoWords a, TwoWords b) {
    return Product(a.low_, b.low_) + TwoWords(a.high_ * b.low_ + a.low_ * b.high_, 0);
  }
  friend constexpr TwoWords operator/(TwoWords a, TwoWords b) {
    const TwoWords quotient(Quotient(a.magnitude(), b.magnitude()));
    return a.is_negative() != b.is_negative() ? -quotient : quotient;
  }
  friend constexpr TwoWords operator%(TwoWords a, TwoWords b) { return a - a / b * b; }

  constexpr TwoWords& operator+=(TwoWords other) { return *this = *this + other; }
  constexpr TwoWords& operator-=(TwoWords other) { return *this = *this - other; }
  constexpr TwoWords& operator*=(TwoWords other) { return *this = *this * other; }
  constexpr TwoWords& operator/=(TwoWords other) { return *this = *this / other; }
  constexpr TwoWords& operator|=(TwoWords other) { return *this = *this | other; }
  constexpr TwoWords& operator<<=(int count) { return *this = *this << count; }
  constexpr TwoWords& operator>>=(int count) { return *this = *this >> count; }

 private:
  using Unsigned = TwoWords<false>;
  friend class TwoWords<!kIsSigned>;

  constexpr TwoWords(uint64_t high, uint64_t low) : low_(low), high_(high) {}

  constexpr bool is_negative() const { return kIsSigned && high_ >> 63 != 0; }
  constexpr Unsigned magnitude() const { return is_negative() ? -*this : *this; }
  constexpr int bit_width() const {
    return static_cast<int>(high_ != 0 ? 64 + std::bit_width(high_) : std::bit_width(low_));
  }

  // From four products of halves. No sum here can carry out of its word.
  static constexpr TwoWords Product(uint64_t a, uint64_t b) {
    const auto half = [](uint64_t word) { return uint64_t{static_cast<uint32_t>(word)}; };
    const uint64_t bottom = half(a) * half(b);
    const uint64_t middle = (a >> 32) * half(b) + (bottom >> 32);
    const uint64_t other_middle = half(a) * (b >> 32) + half(middle);
    return {(a >> 32) * (b >> 32) + (middle >> 32) + (other_middle >> 32),
            other_middle << 32 | half(bottom)};
  }

  // A bit at a time, unless both fit a word.
  static constexpr Unsigned Quotient(Unsigned dividend, Unsigned divisor) {
    if ((dividend.high_ | divisor.high_) == 0) return dividend.low_ / divisor.low_;
    Unsigned quotient = 0;
    for (int bit = dividend.bit_width() - divisor.bit_width(); bit >= 0; --bit) {
      if ((divisor << bit) > dividend) continue;
      dividend -= divisor << bit;
      quotient |= Unsigned(1) << bit;
    }
    return quotient;
  }

  uint64_t low_ = 0;
  uint64_t high_ = 0;
};

#ifdef __SIZEOF_INT128__
using Wide = unsigned __int128;
using SignedWide = __int128;
#else
using Wide = TwoWords<false>;
using SignedWide = TwoWords<true>;
#endif

constexpr uint64_t HighWord(Wide value) { return static_cast<uint64_t>(value >> 64); }
constexpr uint64_t LowWord(Wide value) { return static_cast<uint64_t>(value); }

// For hashing: every bit of the result depends on nearly every bit of both.
constexpr uint64_t FoldedProduct(uint64_t a, uint64_t b) {
  const Wide product = Wide{a} * b;
  return LowWord(product) ^ HighWord(product);
}

}  // namespace pwb
