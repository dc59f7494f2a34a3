#include "applets/awk/run/exact_number.h"

#include <algorithm>
#include <string_view>

#include "core/bignum/radix.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

template <typename Ordering>
Order OrderOf(Ordering ordering) {
  if (std::is_lt(ordering)) return Order::kLess;
  if (std::is_gt(ordering)) return Order::kGreater;
  return std::is_eq(ordering) ? Order::kEqual : Order::kUnordered;
}

std::string DigitsFor(char letter, const bignum::Integer& integer) {
  if (!Contains("oxX", letter)) return integer.Digits();
  const std::string_view alphabet = letter == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
  std::string digits;
  for (const bignum::Limb digit : bignum::ToDigits(integer, letter == 'o' ? 8 : 16))
    digits += alphabet[digit];
  return digits;
}

// What stands before any zeros that fill the width.
std::string_view PrefixFor(const Conversion& conversion, bool is_negative) {
  if (is_negative) return "-";
  switch (conversion.letter) {
    case 'o': return conversion.alternate ? "0" : "";
    case 'x': return conversion.alternate ? "0x" : "";
    case 'X': return conversion.alternate ? "0X" : "";
    case 'u': return "";
    default: break;
  }
  if (conversion.plus) return "+";
  return conversion.space ? " " : "";
}

void AppendLongInteger(std::string& out, Conversion conversion, const bignum::Integer& integer) {
  const std::string_view prefix = PrefixFor(conversion, integer.is_negative());
  std::string digits = DigitsFor(conversion.letter, integer);
  if (ToLower(conversion.letter) == 'f') {
    const int places = conversion.precision == Conversion::kAbsent ? 6 : conversion.precision;
    if (places > 0 || conversion.alternate) digits += '.';
    digits.append(static_cast<size_t>(places), '0');
    conversion.precision = Conversion::kAbsent;
  }
  const bool fills_width =
      conversion.zero && !conversion.left && conversion.precision == Conversion::kAbsent;
  const int64_t wanted = fills_width ? conversion.width - std::ssize(prefix) : conversion.precision;
  if (wanted > std::ssize(digits))
    digits.insert(0, static_cast<size_t>(wanted) - digits.size(), '0');
  conversion.precision = Conversion::kAbsent;
  conversion.zero = false;
  AppendString(out, conversion, digits.insert(0, prefix), false);
}

}  // namespace

void ExactNumber::ReadOther(const Value& operand, Converter& converter) {
  const Value& resolved = converter.Resolve(operand);
  if (IsLongInteger(resolved)) return ReadLong(resolved.text());
  const bool has_text = resolved.has_string() || resolved.is_field();
  if (!has_text ||
      !TryReadDigits(converter.String(resolved), converter.settings().non_decimal_data))
    short_ = converter.Number(resolved);
}

// A text with fewer digits is left to be a double, which holds it.
bool ExactNumber::TryReadDigits(Text text, bool any_base) {
  constexpr size_t kMostShortDigits = 13;  // In any base up to 16.
  if (text.size() <= kMostShortDigits) return false;
  const auto take = [&](std::string_view digits) {
    while (digits.starts_with('0')) digits.remove_prefix(1);
    if (digits.size() > kMostShortDigits) digits_ = Text(digits.data(), digits.size());
    return is_long();
  };
  if (const PrefixedDigits prefixed = any_base ? PrefixedDigitsOf(text) : PrefixedDigits();
      prefixed.base != 10) {
    base_ = prefixed.base;
    return take(prefixed.digits);
  }
  std::string_view rest = TrimLeft(text);
  is_negative_ = ConsumePrefix(rest, "-");
  if (!is_negative_) ConsumePrefix(rest, "+");
  const auto count = static_cast<size_t>(std::ranges::find_if_not(rest, IsDigit) - rest.begin());
  const bool goes_on = count < rest.size() && Contains(".eE", rest[count]);
  return !goes_on && take(rest.substr(0, count));
}

double ExactNumber::RoundDigits() const {
  const double magnitude = base_ == 10 ? ScanNumber(digits_).value
                                       : ScanNumber(Value::Of(ToInteger().Digits()).text()).value;
  return is_negative_ ? -magnitude : magnitude;
}

bignum::Integer ExactNumber::ToInteger() const {
  if (!is_long()) return IntegerOfDouble(short_);
  return base_ == 10 ? IntegerOfDigits(digits_, is_negative_) : IntegerOfPrefixed({base_, digits_});
}

Order CompareNumbers(const ExactNumber& x, const ExactNumber& y) {
  if (!x.is_long() && !y.is_long()) return OrderOf(x.ToDouble() <=> y.ToDouble());
  if (!x.is_finite()) return OrderOf(x.ToDouble() <=> 0.0);
  if (!y.is_finite()) return OrderOf(0.0 <=> y.ToDouble());
  const Order whole_parts = OrderOf(x.ToInteger() <=> y.ToInteger());
  const bool fraction_decides = whole_parts == Order::kEqual && !(x.is_integer() && y.is_integer());
  return fraction_decides ? OrderOf(x.ToDouble() <=> y.ToDouble()) : whole_parts;
}

Order CompareExactly(const Value& a, const Value& b, Converter& converter) {
  const auto is_numeric = [&converter](const Value& value) {
    return value.is_number() || IsLongInteger(value) || converter.ComparesAsNumber(value);
  };
  if (!is_numeric(b) || !is_numeric(a)) return converter.Compare(a, b);
  return CompareNumbers({a, converter}, {b, converter});
}

// As without -M, a negative number that fits 64 bits is unsigned for the conversions that are.
void AppendExactly(std::string& out, Conversion conversion, const ExactNumber& number) {
  const bool is_small =
      !number.is_long() && (!number.is_finite() || FitsInteger(number.ToDouble()));
  if (is_small || Contains("aAeEgG", conversion.letter))
    return AppendConverted(out, conversion, number.ToDouble());
  const bignum::Integer integer = number.ToInteger();
  const bool fits_word = integer >= INT64_MIN && integer <= INT64_MAX;
  if (fits_word && ToLower(conversion.letter) != 'f')
    return AppendInteger(out, conversion, static_cast<int64_t>(integer.ToWide().value_or(0)));
  AppendLongInteger(out, conversion, integer);
}

}  // namespace pwb::awk
