// Reading a decimal number must round as strtod does, which is slow. There are three tiers: a text
// of up to eight bytes is read as one word, with no loop; digits that make an exact integer are
// scaled by one correctly rounded operation, if the power of ten is small; the rest goes to strtod.
// Integers are written eight digits at a time.
#include "applets/awk/data/number.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <limits>

#include "core/base/wide.h"
#include "core/bytes/digits.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

constexpr size_t kMostDigitsInWord = 19;
constexpr uint64_t kMostExactInteger = uint64_t{1} << 53;

constexpr std::array<double, kMostDigitsInWord + 1> kExactPowersOfTen = {
    1,    1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,
    1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19};

const char* TakeDecimalDigits(const char* at, const char* end, uint64_t& digits) {
  for (; at != end && IsDigit(*at); ++at) digits = digits * 10 + static_cast<uint64_t>(*at - '0');
  return at;
}

const char* SkipExponent(const char* at, const char* end) {
  if (at == end || ToLower(*at) != 'e') return at;
  const char* first = at + 1;
  if (first != end && (*first == '+' || *first == '-')) ++first;
  uint64_t ignored = 0;
  const char* const last = TakeDecimalDigits(first, end, ignored);
  return last == first ? at : last;
}

const char* SkipWhiteSpace(const char* at, const char* end) {
  while (at != end && IsSpace(*at)) ++at;
  return at;
}

// What follows a sign. Only these two words are numbers, so that "nancy" and "+info" are not.
[[gnu::noinline]] ScannedNumber ScanSignedWord(std::string_view rest, double sign) {
  if (rest.empty() || !Contains("iInN", rest[0])) return {0, false};
  const std::string word = InLowerCase(TrimRight(rest).substr(0, 4));
  if (word == "inf") return {sign * std::numeric_limits<double>::infinity(), true};
  if (word == "nan") return {std::copysign(std::numeric_limits<double>::quiet_NaN(), sign), true};
  return {0, false};
}

// digits / 10^decimals, correctly rounded. The integer quotient has more bits than a double, and
// its lowest is set if anything remains, so that it falls on the same side of every tie.
double DivideByPowerOfTen(uint64_t digits, size_t decimals) {
  const double power = kExactPowersOfTen[decimals];
  if (digits <= kMostExactInteger) return static_cast<double>(static_cast<int64_t>(digits)) / power;
  const auto divisor = static_cast<uint64_t>(power);
  const int shift = std::max(std::countl_zero(digits) - std::countl_zero(divisor) + 62, 0);
  const Wide dividend = Wide{digits} << shift;
  const auto quotient = static_cast<uint64_t>(dividend / divisor);
  const uint64_t inexact = Wide{quotient} * divisor != dividend ? 1 : 0;
  return std::ldexp(static_cast<double>(quotient | inexact), -shift);
}

// `number` has an exponent, or more digits than a word holds.
[[gnu::noinline]] double RoundLongForm(std::string_view number) {
  constexpr size_t kMostDigitsInWide = 38;
  constexpr auto kMostPlaces = static_cast<int64_t>(kMostDigitsInWord);
  const std::string_view mantissa = number.substr(0, std::min(number.find('e'), number.find('E')));
  std::string_view exponent = number.substr(std::min(mantissa.size() + 1, number.size()));
  const int64_t direction = ConsumePrefix(exponent, "-") ? -1 : 1;
  ConsumePrefix(exponent, "+");
  int64_t places = direction * static_cast<int64_t>(TakeNumber(exponent, INT32_MAX).value_or(0));
  if (Contains(mantissa, '.')) places -= std::ssize(mantissa.substr(mantissa.find('.') + 1));

  if (mantissa.size() <= kMostDigitsInWide && std::abs(places) <= kMostPlaces) {
    Wide digits = 0;
    for (const char c : mantissa) digits = c == '.' ? digits : digits * 10 + DigitValue(c);
    const auto count = static_cast<size_t>(std::abs(places));
    if (places == 0) return static_cast<double>(digits);
    if (HighWord(digits) == 0 && places < 0) return DivideByPowerOfTen(LowWord(digits), count);
    if (HighWord(digits) == 0)
      return static_cast<double>(digits * static_cast<uint64_t>(kExactPowersOfTen[count]));
  }
  return std::strtod(std::string(number).c_str(), nullptr);
}

[[gnu::noinline]] ScannedNumber ScanAnyNumber(Text text) {
  const char* const end = text.data() + text.size();
  const char* at = SkipWhiteSpace(text.data(), end);
  const bool has_sign = at != end && (*at == '-' || *at == '+');
  const double sign = has_sign && *at == '-' ? -1 : 1;
  const char* const first = has_sign ? at + 1 : at;

  uint64_t digits = 0;
  at = TakeDecimalDigits(first, end, digits);
  auto count = static_cast<size_t>(at - first);
  size_t decimals = 0;
  if (at != end && *at == '.') {
    const char* const fraction = at + 1;
    at = TakeDecimalDigits(fraction, end, digits);
    decimals = static_cast<size_t>(at - fraction);
    count += decimals;
  }
  if (count == 0) return has_sign ? ScanSignedWord({first, end}, sign) : ScannedNumber{0, false};

  const char* const last = SkipExponent(at, end);
  const double magnitude = last == at && count <= kMostDigitsInWord
                               ? DivideByPowerOfTen(digits, decimals)
                               : RoundLongForm({first, last});
  return {sign * magnitude, SkipWhiteSpace(last, end) == end};
}

char* WriteDigits(uint64_t digits, size_t count, char* out) {
  StoreWord(out, digits ^ kZeroCharacters);
  return out + count;
}

inline char* WriteShortMagnitude(uint64_t magnitude, char* out) {
  const uint64_t digits = SpreadDigits(static_cast<uint32_t>(magnitude));
  constexpr uint64_t kLastDigit = uint64_t{1} << 56;  // It is written even if it is a zero.
  const auto zeroes = static_cast<size_t>(std::countr_zero(digits | kLastDigit)) / 8;
  return WriteDigits(digits >> 8 * zeroes, 8 - zeroes, out);
}

char* WriteMagnitude(uint64_t magnitude, char* out) {
  if (magnitude < kEightDigits) return WriteShortMagnitude(magnitude, out);
  out = WriteMagnitude(magnitude / kEightDigits, out);
  return WriteDigits(SpreadDigits(magnitude % kEightDigits), 8, out);
}

void AppendNonFinite(std::string& out, Conversion conversion, double number) {
  std::string word = std::signbit(number) ? "-" : "+";
  word += std::isnan(number) ? "nan" : "inf";
  if (IsUpper(conversion.letter)) word = InUpperCase(word);
  conversion.precision = Conversion::kAbsent;
  AppendString(out, conversion, word, false);
}

// Appends to `literal` up to the first conversion that takes a number, and returns that.
Conversion TakeNumericConversion(std::string_view& format, std::string& literal) {
  while (!format.empty()) {
    const char c = format[0];
    format.remove_prefix(1);
    std::string_view rest = format;
    const Conversion conversion = c == '%' ? TakeConversion(rest) : Conversion();
    const bool numeric = IsNumericConversion(conversion.letter);
    if (numeric || conversion.letter == '%') format = rest;
    if (numeric) return conversion;
    literal += c;
  }
  return {};
}

}  // namespace

// Most numbers in data are up to eight digits with at most a point among them, and take no loop.
ScannedNumber ScanNumber(Text text) {
  if (text.empty() || text.size() > sizeof(uint64_t))
    return text.empty() || text[0] > '9' ? ScannedNumber{0, false} : ScanAnyNumber(text);
  // The shift drops what follows the text, and brings in leading zeroes.
  const uint64_t digits = (LoadWord(text.data()) ^ kZeroCharacters) << 8 * (8 - text.size());
  const uint64_t others = NonDigits(digits);
  if (others == 0) return {static_cast<double>(JoinDigits(digits)), true};
  if (text[0] > '9') return {0, false};

  // If the first other byte is a point, the digits before it move up into its place.
  const int point = std::countr_zero(others) - 7;
  const uint64_t before = (uint64_t{1} << point) - 1;
  const uint64_t closed_up = (digits & before) << 8 | (digits & ~before << 8);
  if (static_cast<uint8_t>(digits >> point) != ('.' ^ '0') || NonDigits(closed_up) != 0 ||
      text.size() == 1)
    return ScanAnyNumber(text);
  return {JoinDigits(closed_up) / kExactPowersOfTen[static_cast<size_t>(7 - point / 8)], true};
}

PrefixedDigits PrefixedDigitsOf(std::string_view text) {
  text = TrimLeft(text);
  const int base = ConsumePrefix(text, "0x") || ConsumePrefix(text, "0X") ? 16 : 8;
  size_t end = 0;
  while (end < text.size() && DigitValue(text[end]) < base) ++end;
  const bool goes_on_as_decimal = end < text.size() && Contains("89.eE", text[end]);
  if (base == 8 && (goes_on_as_decimal || !text.starts_with('0'))) return {};
  return {base, text.substr(0, end), text.substr(end)};
}

ScannedNumber ScanNumberInAnyBase(Text text) {
  const auto [base, digits, rest] = PrefixedDigitsOf(text);
  if (base == 10) return ScanNumber(text);
  double value = 0;
  for (const char digit : digits) value = value * base + DigitValue(digit);
  return {value, !digits.empty() && TrimLeft(rest).empty()};
}

ScannedNumber ScanDecimalOrHexadecimal(Text text) {
  std::string_view digits = TrimLeft(text);
  if (!ConsumePrefix(digits, "-")) ConsumePrefix(digits, "+");
  if (!digits.starts_with("0x") && !digits.starts_with("0X")) return ScanNumber(text);
  const std::string copy(TrimRight(text));
  char* end = nullptr;
  const double value = std::strtod(copy.c_str(), &end);
  return {value, end == copy.data() + copy.size()};
}

char* WriteInteger(int64_t integer, char* out) {
  if (integer >= 0 && integer < kEightDigits) [[likely]]
    return WriteShortMagnitude(static_cast<uint64_t>(integer), out);
  if (integer >= 0) return WriteMagnitude(static_cast<uint64_t>(integer), out);
  *out = '-';
  return WriteMagnitude(0 - static_cast<uint64_t>(integer), out + 1);
}

bool IsNumericConversion(char letter) { return Contains("diouxXaAeEfFgG", letter); }

void AppendConverted(std::string& out, Conversion conversion, double number) {
  if (!std::isfinite(number)) return AppendNonFinite(out, conversion, number);
  const char letter = ToLower(conversion.letter);
  if (letter == 'f' || letter == 'g' || letter == 'e' || letter == 'a')
    return AppendFloat(out, conversion, number);
  if (FitsInteger(number) || number == -0x1p63)
    return AppendInteger(out, conversion, static_cast<int64_t>(number));
  const bool is_signed = letter == 'd' || letter == 'i';
  if (!is_signed && number > 0 && number < 0x1p64)
    return AppendInteger(out, conversion, static_cast<int64_t>(static_cast<uint64_t>(number)));
  conversion.letter = is_signed ? 'f' : 'g';
  if (is_signed) conversion.precision = 0;
  AppendFloat(out, conversion, number);
}

void NumberFormat::Set(std::string_view format) {
  before_.clear();
  conversion_ = TakeNumericConversion(format, before_);
  conversion_.width = std::max(conversion_.width, 0);
  conversion_.SetPrecision(conversion_.precision);
  after_.clear();
  while (!format.empty()) TakeNumericConversion(format, after_);
}

void NumberFormat::AppendOther(double number, Buffer& out) {
  scratch_.clear();
  if (!FitsInteger(number)) {
    AppendConverted(scratch_, {.letter = 'd'}, number);
  } else {
    if (!before_.empty()) scratch_ += before_;
    if (conversion_.letter != '\0') AppendConverted(scratch_, conversion_, number);
    if (!after_.empty()) scratch_ += after_;
  }
  out.Append(scratch_);
}

}  // namespace pwb::awk
