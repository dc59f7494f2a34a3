// Signed integers of any size. Division is in divide.h, and the rest in integer_functions.h.
#pragma once

#include <absl/container/inlined_vector.h>

#include <compare>
#include <concepts>
#include <optional>
#include <string>

#include "core/bignum/limbs.h"

namespace pwb::bignum {

class Integer {
 public:
  // Enough in place for the products and quotients of numbers at bc's usual scale of 20.
  using Storage = absl::InlinedVector<Limb, 6>;

  Integer() = default;
  // NOLINTBEGIN(google-explicit-constructor): small constants mix freely.
  Integer(SignedWide value);
  // Where SignedWide is a class, these would take two conversions to get there.
  template <std::integral Narrow>
  Integer(Narrow value) : Integer(static_cast<SignedWide>(value)) {}
  // NOLINTEND(google-explicit-constructor)
  // The limbs may have leading zeros.
  Integer(Storage limbs, bool negative);

  ConstLimbs limbs() const { return {limbs_.data(), limbs_.size()}; }
  int64_t size() const { return static_cast<int64_t>(limbs_.size()); }
  bool is_zero() const { return limbs_.empty(); }
  bool is_negative() const { return negative_; }
  bool is_odd() const { return !is_zero() && limbs_[0] % 2 == 1; }

  // These three ignore the sign.
  int64_t DigitCount() const;  // 0 for zero.
  double Log10() const;        // Minus infinity for zero.
  std::string Digits() const;  // Empty for zero.

  // None if it has more than two limbs.
  std::optional<SignedWide> ToWide() const;

  // Multiplied by a power of ten or of the base. A negative count truncates towards zero.
  Integer ShiftDigits(int64_t count) const;
  Integer ShiftLimbs(int64_t count) const;
  // The number that `count` limbs spell, from limb `first` up. It is not negative.
  Integer Slice(int64_t first, int64_t count) const;

  Integer& operator+=(const Integer& other) { return Add(other, other.negative_); }
  Integer& operator-=(const Integer& other) { return Add(other, !other.negative_); }
  friend Integer operator+(Integer a, const Integer& b) { return std::move(a += b); }
  friend Integer operator-(Integer a, const Integer& b) { return std::move(a -= b); }
  friend Integer operator-(Integer a) { return {std::move(a.limbs_), !a.negative_}; }
  friend Integer Abs(Integer a) { return {std::move(a.limbs_), false}; }
  friend Integer operator*(const Integer& a, const Integer& b);
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b);
  friend bool operator==(const Integer& a, const Integer& b) { return std::is_eq(a <=> b); }

 private:
  Integer& Add(const Integer& other, bool other_negative);
  void Normalize();
  Limbs mutable_limbs() { return {limbs_.data(), limbs_.size()}; }

  Storage limbs_;          // No leading zeros, so zero has none.
  bool negative_ = false;  // Never for zero.
};

inline Integer PowerOfTen(int64_t exponent) { return Integer(1).ShiftDigits(exponent); }

}  // namespace pwb::bignum
