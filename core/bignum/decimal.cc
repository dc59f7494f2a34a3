#include "core/bignum/decimal.h"

#include <algorithm>
#include <limits>
#include <optional>

#include "core/base/check.h"
#include "core/base/error.h"
#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"

namespace pwb::bignum {

// Operations between unlike scales whose operands and results still fit machine integers. Each
// gives none where they do not.
class ShortArithmetic {
 public:
  static std::optional<Decimal> Add(const Decimal& a, const Decimal& b) {
    const int64_t scale = std::max(a.scale_, b.scale_);
    const std::optional<SignedWide> x = At(a, scale);
    const std::optional<SignedWide> y = At(b, scale);
    return x && y ? Make(*x + *y, scale) : std::nullopt;
  }

  static std::optional<Decimal> Multiply(const Decimal& a, const Decimal& b, int64_t scale) {
    const int64_t excess = a.scale_ + b.scale_ - scale;
    if (!a.IsWord() || !b.IsWord() || excess > kLimbDigits) return std::nullopt;
    return Make(SignedWide{a.word()} * b.word() / static_cast<int64_t>(kPowersOfTen[excess]),
                scale);
  }

  static std::optional<Decimal> Divide(const Decimal& a, const Decimal& b, int64_t scale) {
    const std::optional<SignedWide> dividend = At(a, scale + b.scale_);
    return dividend && !b.long_ && !b.is_zero() ? Make(*dividend / b.short_, scale) : std::nullopt;
  }

 private:
  static std::optional<SignedWide> At(const Decimal& number, int64_t scale) {
    const int64_t shift = scale - number.scale_;
    if (number.long_ || shift < 0 || shift > 2 * kLimbDigits) return std::nullopt;
    const SignedWide magnitude = number.is_negative() ? -number.short_ : number.short_;
    if (magnitude >= TenTo(2 * kLimbDigits - shift)) return std::nullopt;
    return number.short_ * TenTo(shift);
  }

  static SignedWide TenTo(int64_t exponent) {
    return SignedWide{kPowersOfTen[exponent / 2]} * kPowersOfTen[exponent - exponent / 2];
  }

  static std::optional<Decimal> Make(SignedWide coefficient, int64_t scale) {
    if (!Decimal::IsShort(coefficient)) return std::nullopt;
    return Decimal::Short(coefficient, scale);
  }
};

Decimal::Decimal(Integer coefficient, int64_t scale) : scale_(scale) {
  PWB_CHECK(scale >= 0);
  RequireDigits(static_cast<double>(scale));
  if (const std::optional<SignedWide> value = coefficient.ToWide()) {
    short_ = *value;
  } else {
    short_ = coefficient.is_negative() ? -kShortLimit : kShortLimit;
    long_ = Shared<const Integer>::Make(std::move(coefficient));
  }
}

Coefficient::Coefficient(const Decimal& number, int64_t scale) : Coefficient(number) {
  if (scale == number.scale()) return;
  converted_ = value_->ShiftDigits(scale - number.scale());
  value_ = &converted_;
}

bool Decimal::IsWhole() const { return scale_ == 0 || WithScale(0) == *this; }

int64_t Decimal::DigitCount() const { return Coefficient(*this)->DigitCount(); }

double Decimal::Log10() const { return Coefficient(*this)->Log10() - static_cast<double>(scale_); }

Integer Decimal::WholePart() const { return Coefficient(*this)->ShiftDigits(-scale_); }

int64_t Decimal::ClampWholePart() const {
  constexpr SignedWide kLargest = std::numeric_limits<int64_t>::max();
  return static_cast<int64_t>(std::clamp(WithScale(0).short_, -kLargest, kLargest));
}

Decimal Decimal::WithScale(int64_t scale) const {
  if (scale == scale_) return *this;
  return {Coefficient(*this)->ShiftDigits(scale - scale_), scale};
}

Decimal operator-(const Decimal& a) {
  return a.long_ ? Decimal(-*a.long_, a.scale_) : Decimal::Short(-a.short_, a.scale_);
}

Decimal MovePoint(const Decimal& a, int64_t digits) {
  const int64_t scale = std::max<int64_t>(a.scale() - digits, 0);
  return {*Coefficient(a, scale + digits), scale};
}

Decimal SquareRoot(const Decimal& a, int64_t scale) {
  if (a.is_negative()) throw Error("square root of a negative number");
  scale = std::max(scale, a.scale());
  return {SquareRoot(*Coefficient(a, 2 * scale)), scale};
}

namespace general {

Decimal Add(const Decimal& a, const Decimal& b) {
  if (std::optional<Decimal> sum = ShortArithmetic::Add(a, b)) return *std::move(sum);
  const int64_t scale = std::max(a.scale(), b.scale());
  return {*Coefficient(a, scale) + *Coefficient(b, scale), scale};
}

Decimal Subtract(const Decimal& a, const Decimal& b) {
  if (b.DigitCount() <= 2 * kLimbDigits) return Add(a, -b);
  const int64_t scale = std::max(a.scale(), b.scale());
  return {*Coefficient(a, scale) - *Coefficient(b, scale), scale};
}

Decimal Multiply(const Decimal& a, const Decimal& b, int64_t scale) {
  const int64_t exact = a.scale() + b.scale();
  scale = std::min(exact, std::max({scale, a.scale(), b.scale()}));
  if (std::optional<Decimal> product = ShortArithmetic::Multiply(a, b, scale))
    return *std::move(product);
  Integer product = *Coefficient(a) * *Coefficient(b);
  return {scale == exact ? std::move(product) : product.ShiftDigits(scale - exact), scale};
}

// Digits that the dividend loses here could not have reached the quotient.
Decimal Divide(const Decimal& a, const Decimal& b, int64_t scale) {
  if (std::optional<Decimal> quotient = ShortArithmetic::Divide(a, b, scale))
    return *std::move(quotient);
  return {*Coefficient(a, scale + b.scale()) / *Coefficient(b), scale};
}

Decimal Remainder(const Decimal& a, const Decimal& b, int64_t scale) {
  const int64_t result_scale = std::max(a.scale(), scale + b.scale());
  return {*Coefficient(a, result_scale) % *Coefficient(b, result_scale - scale), result_scale};
}

std::strong_ordering Compare(const Decimal& a, const Decimal& b) {
  const auto sign = [](const Decimal& x) {
    return x.is_negative() ? -1 : static_cast<int>(!x.is_zero());
  };
  if (sign(a) != sign(b) || a.is_zero()) return sign(a) <=> sign(b);
  const int64_t scale = std::max(a.scale(), b.scale());
  return *Coefficient(a, scale) <=> *Coefficient(b, scale);
}

}  // namespace general
}  // namespace pwb::bignum
