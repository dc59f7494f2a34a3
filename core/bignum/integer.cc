#include "core/bignum/integer.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "core/base/check.h"
#include "core/bignum/limits.h"
#include "core/bignum/multiply.h"

namespace pwb::bignum {
namespace {

Integer::Storage AllocateLimbs(int64_t count) {
  RequireDigits(static_cast<double>(count - 2) * kLimbDigits);
  return Integer::Storage(count);
}

}  // namespace

Integer::Integer(SignedWide value) : negative_(value < 0) {
  for (Wide rest = negative_ ? -static_cast<Wide>(value) : value; rest != 0;) {
    limbs_.push_back(TakeLowLimb(rest));
  }
}

Integer::Integer(Storage limbs, bool negative) : limbs_(std::move(limbs)), negative_(negative) {
  Normalize();
}

void Integer::Normalize() {
  PWB_CHECK(std::ranges::all_of(limbs_, [](Limb limb) { return limb < kBase; }));
  while (!limbs_.empty() && limbs_.back() == 0) limbs_.pop_back();
  if (limbs_.empty()) negative_ = false;
}

int64_t Integer::DigitCount() const {
  if (is_zero()) return 0;
  const auto* above = std::ranges::upper_bound(kPowersOfTen, limbs_.back());
  return (size() - 1) * kLimbDigits + (above - kPowersOfTen.begin());
}

double Integer::Log10() const {
  if (is_zero()) return -HUGE_VAL;
  const double second = size() > 1 ? static_cast<double>(limbs_[size() - 2]) : 0;
  return std::log10(static_cast<double>(limbs_.back()) + second / kBase) +
         static_cast<double>((size() - 1) * kLimbDigits);
}

std::string Integer::Digits() const {
  std::string digits(size() * kLimbDigits, '0');
  for (int64_t i = 0; i < size(); ++i) WriteLimb(limbs_[size() - 1 - i], &digits[i * kLimbDigits]);
  digits.erase(0, digits.size() - DigitCount());
  return digits;
}

std::optional<SignedWide> Integer::ToWide() const {
  if (size() > 2) return std::nullopt;
  SignedWide value = is_zero() ? 0 : limbs_[0];
  if (size() == 2) value += SignedWide{limbs_[1]} * kBase;
  return negative_ ? -value : value;
}

Integer Integer::ShiftLimbs(int64_t count) const {
  if (is_zero() || count <= -size()) return {};
  Storage shifted = AllocateLimbs(size() + count);
  const int64_t kept = std::min(size(), size() + count);
  std::copy(limbs_.end() - kept, limbs_.end(), shifted.end() - kept);
  return {std::move(shifted), negative_};
}

// A shift down by part of a limb is a shift up by the rest of it, and one limb fewer: that
// multiplies, which is faster than dividing.
Integer Integer::ShiftDigits(int64_t count) const {
  const int64_t part = (count % kLimbDigits + kLimbDigits) % kLimbDigits;
  const int64_t whole = (count - part) / kLimbDigits;
  if (part == 0 || is_zero() || whole < -size()) return ShiftLimbs(whole);
  const ConstLimbs kept = limbs().subspan(whole < 0 ? -whole - 1 : 0);
  const int64_t zeros = std::max<int64_t>(whole, 0);
  Storage shifted = AllocateLimbs(zeros + std::ssize(kept) + 1);
  shifted.back() = MultiplyByLimb(Limbs(shifted).subspan(zeros), kept, kPowersOfTen[part]);
  if (whole < 0) shifted.erase(shifted.begin());
  return {std::move(shifted), negative_};
}

Integer Integer::Slice(int64_t first, int64_t count) const {
  return {Storage(limbs_.begin() + std::min(first, size()),
                  limbs_.begin() + std::min(first + count, size())),
          false};
}

Integer& Integer::Add(const Integer& other, bool other_negative) {
  if (negative_ == other_negative) {
    if (size() < other.size()) limbs_.resize(other.size());
    if (AddLimbs(mutable_limbs(), other.limbs()) != 0) limbs_.push_back(1);
  } else if (std::is_gteq(CompareLimbs(limbs(), other.limbs()))) {
    SubtractLimbs(mutable_limbs(), other.limbs());
  } else {
    Storage difference = other.limbs_;
    SubtractLimbs(difference, limbs());
    limbs_ = std::move(difference);
    negative_ = other_negative;
  }
  Normalize();
  return *this;
}

Integer operator*(const Integer& a, const Integer& b) {
  Integer product;
  if (a.is_zero() || b.is_zero()) return product;
  product.limbs_ = AllocateLimbs(a.size() + b.size());
  product.negative_ = a.negative_ != b.negative_;
  MultiplyLimbs(product.mutable_limbs(), a.limbs(), b.limbs());
  product.Normalize();
  return product;
}

std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
  if (a.negative_ != b.negative_)
    return a.negative_ ? std::strong_ordering::less : std::strong_ordering::greater;
  return a.negative_ ? CompareLimbs(b.limbs(), a.limbs()) : CompareLimbs(a.limbs(), b.limbs());
}

}  // namespace pwb::bignum
