#include "core/text/printf.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <climits>
#include <cmath>
#include <cstdio>

#include "core/base/error.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb {
namespace {

int ClampToInt(int64_t value) {
  return static_cast<int>(std::clamp<int64_t>(value, -INT_MAX, INT_MAX));
}

int TakeFormatNumber(std::string_view& format) {
  int value = 0;
  for (; !format.empty() && IsDigit(format[0]); format.remove_prefix(1))
    value = ClampToInt(int64_t{value} * 10 + DigitValue(format[0]));
  return value;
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
  const bool zero_padded = parts.may_pad_with_zeroes && conversion.zero && !conversion.left;
  out.append(size + padding, ' ');
  char* next = out.data() + out.size() - size - (conversion.left || zero_padded ? padding : 0);
  next = std::copy(parts.prefix.begin(), parts.prefix.end(), next);
  next = std::fill_n(next, parts.zeroes + (zero_padded ? padding : 0), '0');
  std::copy(parts.digits.begin(), parts.digits.end(), next);
}

// %f, exactly, in integer arithmetic: a double is a 53-bit integer over a power of two. False if
// the result does not fit 64 bits.
bool TryAppendFixed(std::string& out, const Conversion& conversion, double value) {
  constexpr int kMostDecimals = 18;
  const int decimals = conversion.precision < 0 ? 6 : conversion.precision;
  const auto bits = std::bit_cast<uint64_t>(value);
  const int shift = 1075 - static_cast<int>(bits >> 52 & 0x7FF);
  if (decimals > kMostDecimals || conversion.alternate || shift <= 0) return false;

  __uint128_t scaled = (bits & ((uint64_t{1} << 52) - 1)) | uint64_t{1} << 52;
  for (int i = 0; i < decimals; ++i) scaled *= 10;
  // Rounds half to even.
  scaled = shift >= 127
               ? 0
               : (scaled + (__uint128_t{1} << (shift - 1)) - 1 + (scaled >> shift & 1)) >> shift;
  if (scaled > UINT64_MAX) return false;

  std::array<char, 24> buffer;
  char* first = buffer.end();
  auto rest = static_cast<uint64_t>(scaled);
  for (int place = 0; rest != 0 || place <= decimals; ++place, rest /= 10) {
    if (place == decimals && decimals > 0) *--first = '.';
    *--first = static_cast<char>('0' + rest % 10);
  }
  AppendNumber(out, conversion,
               {SignOf(conversion, std::signbit(value)), 0, {first, buffer.end()}, true});
  return true;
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
  if (ToLower(conversion.letter) == 'f' && TryAppendFixed(out, conversion, value)) return;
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
    if (size < 0) throw Error("width or precision too large in format");
    if (static_cast<size_t>(size) < room) return out.resize(start + size);
    room = static_cast<size_t>(size) + 1;
  }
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
