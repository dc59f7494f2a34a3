// Arithmetic, comparison and the functions on bits under -M.
//
// Each operation is first done in doubles. That result stands if an operand is a fraction, or if it
// is below 2^53, where it is exact. Otherwise it is done again in 128 bits, which is enough for
// most sums and products of 64-bit numbers, and only then in core's integers.
#include <cmath>
#include <cstdlib>
#include <functional>
#include <optional>
#include <string>

#include "applets/awk/run/arithmetic.h"
#include "applets/awk/run/exact_number.h"
#include "applets/awk/run/handlers.h"
#include "core/base/concat.h"
#include "core/base/wide.h"
#include "core/bignum/bits.h"
#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"

namespace pwb::awk::handlers {
namespace {

using bignum::Integer;

// Each of these sets `result`, unless it would not fit.
bool AddWide(SignedWide x, SignedWide y, SignedWide& result) {
  result = static_cast<SignedWide>(static_cast<Wide>(x) + static_cast<Wide>(y));
  return (result < x) == (y < 0);
}
bool SubtractWide(SignedWide x, SignedWide y, SignedWide& result) {
  result = static_cast<SignedWide>(static_cast<Wide>(x) - static_cast<Wide>(y));
  return (result > x) == (y < 0);
}
bool MultiplyWide(SignedWide x, SignedWide y, SignedWide& result) {
  const auto magnitude = [](SignedWide n) { return static_cast<Wide>(n < 0 ? -n : n); };
  const auto [smaller, larger] = std::minmax({magnitude(x), magnitude(y)});
  if (HighWord(smaller) != 0) return false;
  const Wide lower_part = Wide{LowWord(larger)} * LowWord(smaller);
  const Wide upper_part = Wide{HighWord(larger)} * LowWord(smaller) + HighWord(lower_part);
  if (upper_part > INT64_MAX) return false;
  result = x * y;
  return true;
}
bool RemainderWide(SignedWide x, SignedWide y, SignedWide& result) {
  if (y != 0) result = x % y;
  return y != 0;
}
bool DivideWide(SignedWide x, SignedWide y, SignedWide& result) {
  if (y != 0) result = x / y;
  return y != 0 && result * y == x;
}
bool PowerWide(SignedWide base, SignedWide exponent, SignedWide& result) {
  const bool is_power_of_two = base == 2 && exponent >= 0 && exponent < 127;
  if (is_power_of_two) result = SignedWide{1} << static_cast<int>(exponent);
  return is_power_of_two;
}

template <typename InWide>
bool TryInWide(const ExactNumber& x, const ExactNumber& y, InWide in_wide, Value& result) {
  const std::optional<SignedWide> left = x.ToWide();
  const std::optional<SignedWide> right = y.ToWide();
  SignedWide wide = 0;
  if (!left || !right || !in_wide(*left, *right, wide)) return false;
  result = ValueOfWide(wide);
  return true;
}

// `in_integers` gives a Value. Adding zero drops the sign of a zero, which no integer has.
template <typename InDoubles, typename InWide, typename InIntegers>
void CalculateExactly(const Step& s, Converter& converter, InDoubles in_doubles, InWide in_wide,
                      InIntegers in_integers) {
  const ExactNumber x(*s.b, converter);
  const ExactNumber y(*s.c, converter);
  if (!x.is_integer() || !y.is_integer())
    return s.a->SetNumber(in_doubles(x.ToDouble(), y.ToDouble()));
  if (!x.is_long() && !y.is_long()) {
    const double result = in_doubles(x.ToDouble(), y.ToDouble());
    if (std::fabs(result) < kExactLimit) return s.a->SetNumber(result + 0.0);
  }
  if (converter.settings().fast_paths && TryInWide(x, y, in_wide, *s.a)) return;
  *s.a = in_integers(x.ToInteger(), y.ToInteger());
}

double RoundInteger(const Integer& integer, int64_t power_of_ten = 0) {
  const std::string text =
      Concat(integer.is_negative() ? "-0" : "0", integer.Digits(), 'e', power_of_ten);
  return std::strtod(text.c_str(), nullptr);
}

// As in gawk, it is an integer only if nothing remains.
Value QuotientOfIntegers(const Integer& x, const Integer& y) {
  if (y.is_zero()) RefuseZeroDivisor();
  const auto [quotient, remainder] = DivideWithRemainder(x, y);
  if (remainder.is_zero()) return ValueOfInteger(quotient);
  constexpr int64_t kDigitsToRound = 40;  // Far more than a double has.
  const int64_t shift = kDigitsToRound + y.DigitCount() - x.DigitCount();
  return Value(shift > 0 ? RoundInteger(x.ShiftDigits(shift) / y, -shift) : RoundInteger(quotient));
}

Value PowerOfIntegers(const Integer& base, const Integer& exponent) {
  if (exponent.is_zero()) return Value(1.0);
  if (Abs(base) == 1) return ValueOfInteger(exponent.is_odd() ? base : 1);
  if (exponent.is_negative() || base.is_zero())
    return Value(std::pow(RoundInteger(base), RoundInteger(exponent)));
  const double count = exponent.size() > 1 ? HUGE_VAL : static_cast<double>(exponent.limbs()[0]);
  bignum::RequireDigits(base.Log10() * count);
  return ValueOfInteger(bignum::Power(base, exponent.limbs()[0]));
}

void SetWholePart(Value& result, const ExactNumber& number) {
  if (number.is_long() || (number.is_finite() && std::fabs(number.ToDouble()) >= kExactLimit)) {
    result = ValueOfInteger(number.ToInteger());
  } else {
    result.SetNumber(std::trunc(number.ToDouble()) + 0.0);
  }
}

Integer IntegerForBits(const Value& operand, Converter& converter) {
  const ExactNumber number(operand, converter);
  if (number.is_negative()) RefuseNegativeBits();
  return number.is_finite() ? number.ToInteger() : 0;
}

// `in_words` does the same as `operation`.
template <typename InWords>
void CombineBitsExactly(const Step& s, Converter& converter, bignum::BitOperation operation,
                        InWords in_words) {
  const auto in_wide = [in_words](SignedWide x, SignedWide y, SignedWide& result) {
    result = in_words(x, y);
    return x >= 0 && y >= 0;
  };
  const bool may_be_wide = s.count == 2 && converter.settings().fast_paths;
  if (may_be_wide && TryInWide({*s.b, converter}, {*s.c, converter}, in_wide, *s.a)) return;
  Integer bits = IntegerForBits(*s.b, converter);
  for (const Value* const operand : s.operands().subspan(1))
    bits = bignum::CombineBits(operation, bits, IntegerForBits(*operand, converter));
  *s.a = ValueOfInteger(bits);
}

double ShiftCountIn(const Value& operand, Converter& converter) {
  const double count = converter.Number(operand);
  if (count < 0) RefuseNegativeBits();
  return static_cast<double>(ToClampedInteger(count));
}

Integer PowerOfTwo(double exponent) {
  constexpr int kWideBits = 127;
  if (exponent < kWideBits) return SignedWide{1} << static_cast<int>(exponent);
  bignum::RequireDigits(exponent * std::log10(2));
  return bignum::Power(2, static_cast<uint64_t>(exponent));
}

}  // namespace

void ExactAdd(const Step& s, Converter& converter) {
  CalculateExactly(s, converter, std::plus(), AddWide,
                   [](Integer x, const Integer& y) { return ValueOfInteger(x += y); });
}

void ExactSubtract(const Step& s, Converter& converter) {
  CalculateExactly(s, converter, std::minus(), SubtractWide,
                   [](Integer x, const Integer& y) { return ValueOfInteger(x -= y); });
}

void ExactMultiply(const Step& s, Converter& converter) {
  CalculateExactly(
      s, converter, std::multiplies(), MultiplyWide, [](const Integer& x, const Integer& y) {
        bignum::RequireDigits(static_cast<double>((x.size() + y.size() - 2) * bignum::kLimbDigits));
        return ValueOfInteger(x * y);
      });
}

void ExactDivide(const Step& s, Converter& converter) {
  CalculateExactly(s, converter, Quotient(), DivideWide, QuotientOfIntegers);
}

void ExactModulo(const Step& s, Converter& converter) {
  CalculateExactly(s, converter, Remainder(), RemainderWide,
                   [](const Integer& x, const Integer& y) {
                     if (y.is_zero()) RefuseZeroDivisor();
                     return ValueOfInteger(x % y);
                   });
}

void ExactPower(const Step& s, Converter& converter) {
  CalculateExactly(s, converter, PowerOf, PowerWide, PowerOfIntegers);
}

void ExactNegate(const Step& s, Converter& converter) {
  const ExactNumber number(*s.b, converter);
  if (!number.is_long()) return s.a->SetNumber(-number.ToDouble());
  *s.a = ValueOfInteger(-number.ToInteger());
}

void ExactToNumber(const Step& s, Converter& converter) {
  const ExactNumber number(*s.b, converter);
  if (!number.is_long()) return s.a->SetNumber(number.ToDouble());
  *s.a = ValueOfInteger(number.ToInteger());
}

void ExactInt(const Step& s, Converter& converter) { SetWholePart(*s.a, {*s.b, converter}); }

void ExactStrtonum(const Step& s, Converter& converter) {
  const Value value = converter.Copy(*s.b);
  const PrefixedDigits prefixed =
      value.has_string() ? PrefixedDigitsOf(value.text()) : PrefixedDigits();
  if (prefixed.base == 10) return ExactToNumber(s, converter);
  *s.a = ValueOfInteger(IntegerOfPrefixed(prefixed));
}

void ExactAnd(const Step& s, Converter& converter) {
  CombineBitsExactly(s, converter, bignum::BitOperation::kAnd, std::bit_and());
}
void ExactOr(const Step& s, Converter& converter) {
  CombineBitsExactly(s, converter, bignum::BitOperation::kOr, std::bit_or());
}
void ExactXor(const Step& s, Converter& converter) {
  CombineBitsExactly(s, converter, bignum::BitOperation::kXor, std::bit_xor());
}

// With no width to flip within, the result is that of two's complement, as in gawk.
void ExactCompl(const Step& s, Converter& converter) {
  *s.a = ValueOfInteger(-IntegerForBits(*s.b, converter) - 1);
}

void ExactLshift(const Step& s, Converter& converter) {
  *s.a =
      ValueOfInteger(IntegerForBits(*s.b, converter) * PowerOfTwo(ShiftCountIn(*s.c, converter)));
}

void ExactRshift(const Step& s, Converter& converter) {
  constexpr int64_t kMostBitsInLimb = 60;
  const Integer bits = IntegerForBits(*s.b, converter);
  const double count = ShiftCountIn(*s.c, converter);
  if (count > static_cast<double>(kMostBitsInLimb * bits.size())) return s.a->SetNumber(0);
  *s.a = ValueOfInteger(bits / PowerOfTwo(count));
}

bool ExactLess(const Step& s, Converter& converter) {
  return CompareExactly(*s.b, *s.c, converter) < Order::kEqual;
}
bool ExactLessEqual(const Step& s, Converter& converter) {
  return CompareExactly(*s.b, *s.c, converter) <= Order::kEqual;
}
bool ExactEqual(const Step& s, Converter& converter) {
  return CompareExactly(*s.b, *s.c, converter) == Order::kEqual;
}

}  // namespace pwb::awk::handlers
