// The numbers of bc and dc: a coefficient times 10^-scale. Every result is truncated towards zero.
//
// A coefficient of up to 36 digits is a machine integer inside the Decimal. A longer one is an
// Integer that copies share and nothing changes. The common operations on short numbers are inline
// here; the general ones are functions of the same name in namespace `general`.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>

#include "core/base/check.h"
#include "core/base/shared.h"
#include "core/bignum/integer.h"

namespace pwb::bignum {

class Decimal;

namespace general {
Decimal Add(const Decimal& a, const Decimal& b);
Decimal Subtract(const Decimal& a, const Decimal& b);
Decimal Multiply(const Decimal& a, const Decimal& b, int64_t scale);
Decimal Divide(const Decimal& a, const Decimal& b, int64_t scale);
Decimal Remainder(const Decimal& a, const Decimal& b, int64_t scale);
std::strong_ordering Compare(const Decimal& a, const Decimal& b);
}  // namespace general

class Decimal {
 public:
  Decimal() = default;
  Decimal(int64_t value) : short_(value) {}  // NOLINT(google-explicit-constructor)
  Decimal(Integer coefficient, int64_t scale);

  int64_t scale() const { return scale_; }
  bool is_zero() const { return short_ == 0; }
  bool is_negative() const { return short_ < 0; }
  bool IsWhole() const;
  int64_t DigitCount() const;  // Of the coefficient; 0 for zero.
  int64_t Length() const { return std::max({DigitCount(), scale_, int64_t{1}}); }  // bc's.
  double Log10() const;  // Of the magnitude.

  Integer WholePart() const;
  // The whole part, or the nearest value of the type.
  int64_t ToInt64() const { return IsWord() && scale_ == 0 ? word() : ClampWholePart(); }
  Decimal WithScale(int64_t scale) const;

  // bc keeps strings wherever it keeps numbers, and its numbers must not grow for that. So a
  // Decimal may be a parcel, which is no number: it may only be copied, and asked for its contents.
  static Decimal Parcel(Integer contents) {
    Decimal parcel;
    parcel.scale_ = -1;
    parcel.long_ = Shared<const Integer>::Make(std::move(contents));
    return parcel;
  }
  bool is_parcel() const { return scale_ < 0; }
  const Integer& contents() const {
    PWB_CHECK(is_parcel());
    return *long_;
  }

  friend Decimal operator-(const Decimal& a);

  // Sums are exact.
  friend Decimal operator+(const Decimal& a, const Decimal& b) {
    const SignedWide sum = a.short_ + b.short_;
    return AreAlike(a, b) && IsShort(sum) ? Short(sum, a.scale_) : general::Add(a, b);
  }
  friend Decimal operator-(const Decimal& a, const Decimal& b) {
    const SignedWide difference = a.short_ - b.short_;
    return AreAlike(a, b) && IsShort(difference) ? Short(difference, a.scale_)
                                                 : general::Subtract(a, b);
  }

  // The exact product's scale, but no more than the largest of the three.
  friend Decimal Multiply(const Decimal& a, const Decimal& b, int64_t scale) {
    const SignedWide product = SignedWide{a.word()} * b.word();
    const bool is_exact = a.scale_ == 0 || b.scale_ == 0 || a.scale_ + b.scale_ <= scale;
    return a.IsWord() && b.IsWord() && is_exact && IsShort(product)
               ? Short(product, a.scale_ + b.scale_)
               : general::Multiply(a, b, scale);
  }
  friend Decimal Divide(const Decimal& a, const Decimal& b, int64_t scale) {
    return DivideAsWords(a, b, scale) ? a.word() / b.word() : general::Divide(a, b, scale);
  }
  // a - (a / b) * b, where the quotient has this scale and the rest is exact.
  friend Decimal Remainder(const Decimal& a, const Decimal& b, int64_t scale) {
    return DivideAsWords(a, b, scale) ? a.word() % b.word() : general::Remainder(a, b, scale);
  }

  // By value, whatever the scales.
  friend std::strong_ordering operator<=>(const Decimal& a, const Decimal& b) {
    return AreAlike(a, b) ? a.short_ <=> b.short_ : general::Compare(a, b);
  }
  friend bool operator==(const Decimal& a, const Decimal& b) { return std::is_eq(a <=> b); }

 private:
  friend class Coefficient;
  friend class ShortArithmetic;

  static constexpr SignedWide kShortLimit = SignedWide{kBase} * kBase;

  static bool IsShort(SignedWide value) {
    return static_cast<Wide>(value + kShortLimit - 1) < 2 * kShortLimit - 1;
  }
  static Decimal Short(SignedWide coefficient, int64_t scale) {
    PWB_CHECK(IsShort(coefficient) && scale >= 0);
    Decimal number;
    number.short_ = coefficient;
    number.scale_ = scale;
    return number;
  }
  static bool AreAlike(const Decimal& a, const Decimal& b) {
    return a.scale_ == b.scale_ && !a.long_ && !b.long_;
  }
  static bool DivideAsWords(const Decimal& a, const Decimal& b, int64_t scale) {
    return (a.scale_ | b.scale_ | scale) == 0 && a.IsWord() && b.IsWord() && b.word() > 0;
  }

  int64_t word() const { return static_cast<int64_t>(short_); }
  bool IsWord() const { return short_ == word(); }
  int64_t ClampWholePart() const;

  SignedWide short_ = 0;  // For a long coefficient, kShortLimit with its sign.
  int64_t scale_ = 0;
  Shared<const Integer> long_;
};

// A number's coefficient as an Integer, without a copy of a long one. The number must outlive it.
class Coefficient {
 public:
  explicit Coefficient(const Decimal& number)
      : converted_(number.long_ ? 0 : number.short_),
        value_(number.long_ ? &*number.long_ : &converted_) {}
  // As it would be at another scale.
  Coefficient(const Decimal& number, int64_t scale);
  Coefficient(const Coefficient&) = delete;
  Coefficient& operator=(const Coefficient&) = delete;

  const Integer& operator*() const { return *value_; }
  const Integer* operator->() const { return value_; }

 private:
  Integer converted_;
  const Integer* value_;
};

inline Decimal Abs(const Decimal& a) { return a.is_negative() ? -a : a; }

// Times 10^digits, exactly.
Decimal MovePoint(const Decimal& a, int64_t digits);

// At the larger of `scale` and the number's own.
Decimal SquareRoot(const Decimal& a, int64_t scale);

// The whole part of `exponent` counts. If it is negative the result has `scale`; otherwise it has
// the exact power's scale, but no more than the larger of `scale` and the base's.
Decimal Power(const Decimal& base, const Decimal& exponent, int64_t scale);

}  // namespace pwb::bignum
