// An operand as -M sees it: an integer of any size, or else a double.
//
// A double is an integer if it is whole and below 2^53. A larger one has been rounded, as 1e30 is,
// and so stays a fraction in all that follows. Text is an integer if it has just digits.
#pragma once

#include <cmath>
#include <optional>
#include <string>

#include "applets/awk/data/long_integer.h"
#include "applets/awk/run/converter.h"
#include "core/base/wide.h"
#include "core/text/printf.h"

namespace pwb::awk {

// It lasts as long as the operand's text does.
class ExactNumber {
 public:
  ExactNumber(const Value& operand, Converter& converter) : short_(operand.number()) {
    if (IsLongInteger(operand)) {
      ReadLong(operand.text());
    } else if (!operand.is_number()) {
      ReadOther(operand, converter);
    }
  }

  bool is_long() const { return !digits_.empty(); }
  bool is_integer() const {
    return is_long() || (std::fabs(short_) < kExactLimit &&
                         short_ == static_cast<double>(static_cast<int64_t>(short_)));
  }
  bool is_finite() const { return is_long() || std::isfinite(short_); }
  bool is_negative() const { return is_long() ? is_negative_ : short_ < 0; }

  // The nearest.
  double ToDouble() const { return is_long() ? RoundDigits() : short_; }
  // Of one that is finite. A fraction is cut.
  bignum::Integer ToInteger() const;
  // None unless it is an integer that fits.
  std::optional<SignedWide> ToWide() const {
    if (is_long()) return base_ == 10 ? WideOfDigits(digits_, is_negative_) : std::nullopt;
    if (!is_integer()) return std::nullopt;
    return static_cast<int64_t>(short_);
  }

 private:
  void ReadLong(Text text) {
    is_negative_ = text[0] == '-';
    digits_ = text.From(is_negative_ ? 1 : 0);
  }
  void ReadOther(const Value& operand, Converter& converter);
  bool TryReadDigits(Text text, bool any_base);
  double RoundDigits() const;

  double short_;
  Text digits_;  // Only of a long one.
  int base_ = 10;
  bool is_negative_ = false;
};

// Like Converter::Compare, but that two numbers are compared exactly.
Order CompareExactly(const Value& a, const Value& b, Converter& converter);
Order CompareNumbers(const ExactNumber& x, const ExactNumber& y);

// One of printf's numeric conversions.
void AppendExactly(std::string& out, Conversion conversion, const ExactNumber& number);

}  // namespace pwb::awk
