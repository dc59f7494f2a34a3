// The C library prints any double exactly, by arithmetic on long numbers. The numbers that scripts
// print are nearly always of modest size, and for those a 128-bit integer holds the exact value
// times a power of ten. So %e, %f and %g are rounded here, to the very digits that the library
// would give, and all else is passed on to snprintf.
#include "core/text/printf.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <climits>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <optional>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/fast_paths.h"
#include "core/base/wide.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb {
namespace {

int ClampToInt(int64_t value) {
  return static_cast<int>(std::clamp<int64_t>(value, -INT_MAX, INT_MAX));
}

int TakeFormatNumber(std::string_view& format) {
  return static_cast<int>(TakeNumber(format, INT_MAX).value_or(0));
}

// `N$`, or 0 with nothing taken.
int TakeArgumentNumber(std::string_view& format) {
  std::string_view rest = format;
  const int number = TakeFormatNumber(rest);
  if (number == 0 || !ConsumePrefix(rest, "$")) return 0;
  format = rest;
  return number;
}

int TakeWidthOrPrecision(std::string_view& format, int& argument) {
  if (!ConsumePrefix(format, "*")) return TakeFormatNumber(format);
  argument = TakeArgumentNumber(format);
  return Conversion::kFromArgument;
}

bool SetFlag(Conversion& conversion, char flag) {
  switch (flag) {
    case '-': return conversion.left = true;
    case '+': return conversion.plus = true;
    case ' ': return conversion.space = true;
    case '#': return conversion.alternate = true;
    case '0': return conversion.zero = true;
    default: return flag == '\'';  // Digits are grouped only by locales.
  }
}

size_t Shortfall(int wanted, size_t size) {
  return wanted > 0 && static_cast<size_t>(wanted) > size ? wanted - size : 0;
}

std::string_view SignOf(const Conversion& conversion, bool negative) {
  if (negative) return "-";
  if (conversion.plus) return "+";
  return conversion.space ? " " : "";
}

// A number is its prefix, zeroes and digits, within the width.
struct NumberParts {
  std::string_view prefix;
  size_t zeroes;
  std::string_view digits;
  bool may_pad_with_zeroes;
};

void AppendNumber(std::string& out, const Conversion& conversion, const NumberParts& parts) {
  const size_t size = parts.prefix.size() + parts.zeroes + parts.digits.size();
  const size_t padding = Shortfall(conversion.width, size);
  if (size + padding == parts.digits.size()) {
    out += parts.digits;
    return;
  }
  const bool zero_padded = parts.may_pad_with_zeroes && conversion.zero && !conversion.left;
  out.append(size + padding, ' ');
  char* next = out.data() + out.size() - size - (conversion.left || zero_padded ? padding : 0);
  next = std::copy(parts.prefix.begin(), parts.prefix.end(), next);
  next = std::fill_n(next, parts.zeroes + (zero_padded ? padding : 0), '0');
  std::copy(parts.digits.begin(), parts.digits.end(), next);
}

constexpr int kMostDecimals = 18;  // Of a number whose digits are to fit a word.

constexpr std::array<uint64_t, kMostDecimals + 1> kPowersOfTen = [] {
  std::array<uint64_t, kMostDecimals + 1> powers{1};
  for (size_t i = 1; i < powers.size(); ++i) powers[i] = 10 * powers[i - 1];
  return powers;
}();

// The magnitude of `value` times 10^decimals, rounded half to even. It is exact, in integer
// arithmetic: a double is a 53-bit integer over a power of two. None if it does not fit 64 bits.
std::optional<uint64_t> ScaleExactly(double value, int decimals) {
  constexpr int kFractionBits = 52;
  constexpr int kExponentBias = 1023;
  constexpr uint64_t kHiddenBit = uint64_t{1} << kFractionBits;
  const auto bits = std::bit_cast<uint64_t>(std::fabs(value));
  const int shift = kExponentBias + kFractionBits - static_cast<int>(bits >> kFractionBits);
  constexpr int kMostScaling = 22;  // 10^22 has 74 bits.
  if (decimals > kMostScaling || shift <= 0) return std::nullopt;
  if (shift >= 128) return 0;  // It is under 2^-75, and the scaled value under a half.
  Wide scaled = (bits % kHiddenBit) | kHiddenBit;
  // Adding just under a half, and then 1 if a tie should go up, lets truncation do the rounding.
  if (decimals < 0) {
    const uint64_t unit = kPowersOfTen[-decimals];
    const auto whole = static_cast<uint64_t>(scaled >> shift);
    const bool has_fraction = (Wide{whole} << shift) != scaled;
    const uint64_t tie_goes_up = has_fraction ? 1 : (whole / unit) % 2;
    return (whole + (unit / 2 - 1) + tie_goes_up) / unit;
  }
  scaled *= kPowersOfTen[decimals / 2];
  scaled *= kPowersOfTen[decimals - decimals / 2];
  const Wide half = Wide{1} << (shift - 1);
  const Wide tie_goes_up = (scaled >> shift) % 2;
  scaled = (scaled + (half - 1) + tie_goes_up) >> shift;
  return scaled > UINT64_MAX ? std::nullopt : std::optional(static_cast<uint64_t>(scaled));
}

// Appends `scaled` / 10^decimals with the sign of `value`, and then any exponent.
void AppendDecimal(std::string& out, const Conversion& conversion, double value, uint64_t scaled,
                   int decimals, std::optional<int> exponent = std::nullopt) {
  std::array<char, 32> buffer;
  char* first = buffer.end();
  if (exponent) {
    *--first = static_cast<char>('0' + std::abs(*exponent) % 10);
    *--first = static_cast<char>('0' + std::abs(*exponent) / 10);
    *--first = *exponent < 0 ? '-' : '+';
    *--first = IsUpper(conversion.letter) ? 'E' : 'e';
  }
  for (int place = 0; scaled != 0 || place <= decimals; ++place, scaled /= 10) {
    if (place == decimals && decimals > 0) *--first = '.';
    *--first = static_cast<char>('0' + scaled % 10);
  }
  AppendNumber(out, conversion,
               {SignOf(conversion, std::signbit(value)), 0, {first, buffer.end()}, true});
}

bool TryAppendFixed(std::string& out, const Conversion& conversion, double value) {
  const int decimals = conversion.precision < 0 ? 6 : conversion.precision;
  const std::optional<uint64_t> scaled = ScaleExactly(value, decimals);
  if (scaled) AppendDecimal(out, conversion, value, *scaled, decimals);
  return scaled.has_value();
}

struct Significand {
  uint64_t digits;
  int exponent;  // Of the first digit.
};

// For the magnitudes and precisions in everyday use. The doubles nearest to the negative powers
// here all lie above them, so comparing with those finds the true exponent.
std::optional<Significand> RoundToDigits(double value, int count) {
  constexpr int kLeastExponent = -4;
  static constexpr double kPowers[] = {1e-4, 1e-3, 1e-2, 1e-1, 1e0,  1e1,  1e2,  1e3,  1e4,  1e5,
                                       1e6,  1e7,  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  const double magnitude = std::fabs(value);
  if (count > kMostDecimals || !(magnitude >= kPowers[0] && magnitude < 1e15)) return std::nullopt;
  int exponent = kLeastExponent;
  while (magnitude >= kPowers[exponent - kLeastExponent + 1]) ++exponent;
  const uint64_t digits = *ScaleExactly(value, count - 1 - exponent);
  if (digits == kPowersOfTen[count]) return Significand{digits / 10, exponent + 1};
  return Significand{digits, exponent};
}

bool TryAppendScientific(std::string& out, const Conversion& conversion, double value) {
  const int decimals = conversion.precision < 0 ? 6 : std::min(conversion.precision, kMostDecimals);
  const std::optional<Significand> rounded = RoundToDigits(value, decimals + 1);
  if (rounded) AppendDecimal(out, conversion, value, rounded->digits, decimals, rounded->exponent);
  return rounded.has_value();
}

bool TryAppendGeneral(std::string& out, const Conversion& conversion, double value) {
  const int count = conversion.precision < 0 ? 6 : std::max(conversion.precision, 1);
  const std::optional<Significand> rounded = RoundToDigits(value, count);
  if (!rounded) return false;
  auto [digits, exponent] = *rounded;
  const bool shows_exponent = exponent >= count;
  int decimals = shows_exponent ? count - 1 : count - 1 - exponent;
  for (; decimals > 0 && digits % 10 == 0; --decimals) digits /= 10;
  AppendDecimal(out, conversion, value, digits, decimals,
                shows_exponent ? std::optional(exponent) : std::nullopt);
  return true;
}

void AppendByLibrary(std::string& out, const Conversion& conversion, double value) {
  std::array<char, 16> format{'%'};
  char* next = &format[1];
  for (const auto& [flag, is_set] : {std::pair('-', conversion.left),
                                     {'+', conversion.plus},
                                     {' ', conversion.space},
                                     {'#', conversion.alternate},
                                     {'0', conversion.zero}}) {
    if (is_set) *next++ = flag;
  }
  *std::copy_n("*.*", 3, next) = conversion.letter;

  const size_t start = out.size();
  for (size_t room = 64;;) {
    out.resize(start + room);
    const int size = std::snprintf(&out[start], room, format.data(), conversion.width,
                                   conversion.precision, value);
    if (size < 0) throw Error(ErrorKind::kLimit, "width or precision too large in format");
    if (static_cast<size_t>(size) < room) return out.resize(start + size);
    room = static_cast<size_t>(size) + 1;
  }
}

// The %e or %f that %#g stands for. glibc drops its zeroes where rounding makes the number longer.
Conversion StyleOfGeneral(Conversion conversion, double value) {
  constexpr int kMostExactDigits = 800;
  const int count = conversion.precision < 0 ? 6 : std::max(conversion.precision, 1);
  Conversion probe;
  probe.letter = 'e';
  probe.precision = std::min(count - 1, kMostExactDigits);
  std::string text;
  AppendByLibrary(text, probe, std::isfinite(value) ? value : 0);
  const auto exponent = static_cast<int>(std::strtol(&text[text.find('e') + 1], nullptr, 10));
  const bool is_fixed = exponent >= -4 && exponent < count;
  const char letter = is_fixed ? 'f' : 'e';
  conversion.letter = conversion.letter == 'G' ? ToUpper(letter) : letter;
  conversion.SetPrecision(int64_t{count} - 1 - (is_fixed ? exponent : 0));
  return conversion;
}

// As glibc does, with the least normal exponent and a leading 0; musl would normalise it. The
// digits are those of the scaled fraction plus one.
void AppendSubnormalInHex(std::string& out, const Conversion& conversion, double value) {
  Conversion bare;
  bare.letter = conversion.letter;
  bare.precision = conversion.precision;
  bare.alternate = conversion.alternate;
  std::string text;
  AppendByLibrary(text, bare, std::fabs(value) * 0x1p1022 + 1);
  --text[2];
  text.replace(text.size() - 2, 2, "-1022");
  const std::string prefix = Concat(SignOf(conversion, value < 0), text.substr(0, 2));
  AppendNumber(out, conversion, {prefix, 0, std::string_view(text).substr(2), true});
}

}  // namespace

void Conversion::SetWidth(int64_t value) {
  left |= value < 0;
  width = std::abs(ClampToInt(value));
}

void Conversion::SetPrecision(int64_t value) {
  precision = value < 0 ? kAbsent : ClampToInt(value);
}

Conversion TakeConversion(std::string_view& format) {
  Conversion conversion;
  conversion.argument = TakeArgumentNumber(format);
  while (!format.empty() && SetFlag(conversion, format[0])) format.remove_prefix(1);
  conversion.width = TakeWidthOrPrecision(format, conversion.width_argument);
  if (ConsumePrefix(format, "."))
    conversion.precision = TakeWidthOrPrecision(format, conversion.precision_argument);
  while (!format.empty() && Contains("hlLjzt", format[0])) format.remove_prefix(1);
  if (!format.empty()) {
    conversion.letter = format[0];
    format.remove_prefix(1);
  }
  return conversion;
}

void AppendInteger(std::string& out, const Conversion& conversion, int64_t value) {
  const char letter = conversion.letter;
  const bool is_signed = letter == 'd' || letter == 'i';
  const uint64_t magnitude =
      is_signed && value < 0 ? 0 - static_cast<uint64_t>(value) : static_cast<uint64_t>(value);
  int base = letter == 'o' ? 8 : 10;
  if (ToLower(letter) == 'x') base = 16;

  std::array<char, 22> buffer;
  char* end = buffer.begin();
  if (magnitude != 0 || conversion.precision != 0)
    end = std::to_chars(end, buffer.end(), magnitude, base).ptr;
  if (letter == 'X') std::transform(buffer.begin(), end, buffer.begin(), ToUpper);

  NumberParts parts{is_signed ? SignOf(conversion, value < 0) : "",
                    0,
                    {buffer.begin(), end},
                    conversion.precision < 0};
  parts.zeroes = Shortfall(conversion.precision, parts.digits.size());
  if (conversion.alternate && base == 16 && magnitude != 0)
    parts.prefix = letter == 'x' ? "0x" : "0X";
  if (conversion.alternate && base == 8 && parts.zeroes == 0 && parts.digits != "0")
    parts.zeroes = 1;
  AppendNumber(out, conversion, parts);
}

void AppendFloat(std::string& out, const Conversion& conversion, double value) {
  if (!conversion.alternate && FastPathsAreOn()) {
    const char style = ToLower(conversion.letter);
    if (style == 'f' && TryAppendFixed(out, conversion, value)) return;
    if (style == 'e' && TryAppendScientific(out, conversion, value)) return;
    if (style == 'g' && TryAppendGeneral(out, conversion, value)) return;
  }
  const bool is_subnormal = std::fpclassify(value) == FP_SUBNORMAL;
  if (is_subnormal && ToLower(conversion.letter) == 'a')
    return AppendSubnormalInHex(out, conversion, value);
  const bool keeps_zeroes = conversion.alternate && ToLower(conversion.letter) == 'g';
  AppendByLibrary(out, keeps_zeroes ? StyleOfGeneral(conversion, value) : conversion, value);
}

void AppendString(std::string& out, const Conversion& conversion, std::string_view text,
                  bool utf8) {
  if (conversion.precision >= 0)
    text = text.substr(0, utf8 ? PrefixSize(text, conversion.precision) : conversion.precision);
  const size_t padding = conversion.width == 0
                             ? 0
                             : Shortfall(conversion.width, utf8 ? CountChars(text) : text.size());
  if (!conversion.left) out.append(padding, ' ');
  out.append(text);
  if (conversion.left) out.append(padding, ' ');
}

}  // namespace pwb
