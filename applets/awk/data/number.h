// Numbers from text and to text.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>

#include "core/bytes/buffer.h"
#include "core/text/printf.h"

namespace pwb::awk {

struct ScannedNumber {
  double value;        // Of the longest prefix that is a decimal number, or 0.
  bool is_whole_text;  // There is such a prefix, and only white space around it.
};

ScannedNumber ScanNumber(Text text);
// Likewise, but `0x` starts a hexadecimal number and `0` an octal one.
ScannedNumber ScanNumberInAnyBase(Text text);
// Like ScanNumber, but with the hexadecimal numbers of C, which may have a sign and a fraction.
ScannedNumber ScanDecimalOrHexadecimal(Text text);
using NumberScanner = ScannedNumber (*)(Text);

struct PrefixedDigits {
  int base = 10;              // For which the other two are empty.
  std::string_view digits{};  // Without `0x`.
  std::string_view rest{};
};

// The octal or hexadecimal number that starts `text`, white space aside.
PrefixedDigits PrefixedDigitsOf(std::string_view text);

inline bool FitsInteger(double number) { return std::fabs(number) < 0x1p63; }

// Whether `number` is a whole number that fits; if so, sets `integer`.
inline bool ToExactInteger(double number, int64_t& integer) {
  if (!FitsInteger(number)) return false;
  integer = static_cast<int64_t>(number);
  return static_cast<double>(integer) == number;
}

// Cuts the fraction, and keeps within ±2^62 so that sums cannot overflow. A NaN gives 0.
inline int64_t ToClampedInteger(double number) {
  constexpr int64_t kLimit = int64_t{1} << 62;
  if (std::fabs(number) < 0x1p62) [[likely]]
    return static_cast<int64_t>(number);
  if (std::isnan(number)) return 0;
  return number < 0 ? -kLimit : kLimit;
}

// Writes the digits and returns their end. It may touch kIntegerRoom bytes.
inline constexpr size_t kIntegerRoom = 32;
char* WriteInteger(int64_t integer, char* out);

using IntegerRoom = std::array<char, kIntegerRoom + Text::kPadding>;
inline Text IntegerText(int64_t integer, IntegerRoom& room) {
  const auto size = static_cast<size_t>(WriteInteger(integer, room.data()) - room.data());
  return Text(room.data(), std::min(size, kIntegerRoom));  // Shows the compiler that it is short.
}

// One of printf's numeric conversions, with awk's rules for what does not fit an integer.
void AppendConverted(std::string& out, Conversion conversion, double number);

// The meaning of CONVFMT or OFMT. Whole numbers are always written in full.
class NumberFormat {
 public:
  NumberFormat() { Set("%.6g"); }

  void Set(std::string_view format);

  void Append(double number, Buffer& out) {
    int64_t integer = 0;
    if (!ToExactInteger(number, integer)) return AppendOther(number, out);
    out.Commit(WriteInteger(integer, out.Reserve(kIntegerRoom)));
  }

 private:
  void AppendOther(double number, Buffer& out);

  std::string before_;
  Conversion conversion_;  // With no letter if the format has no numeric conversion.
  std::string after_;
  std::string scratch_;
};

struct NumberFormats {
  NumberFormat conversion;  // CONVFMT
  NumberFormat output;      // OFMT
};

bool IsNumericConversion(char letter);

}  // namespace pwb::awk
