#include "applets/bc/library/printing.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "applets/bc/base/value.h"
#include "applets/bc/library/binary_words.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bignum/places.h"
#include "core/bignum/radix.h"
#include "core/lang/cursor.h"

namespace pwb::bc {
namespace {

using bignum::Decimal;

// As in the BSD bc: the most digits that a byte can fill with any value.
size_t DigitsInByte(int64_t base) {
  size_t digits = 0;
  for (int64_t values = 256; base > 1 && values >= base; values /= base) ++digits;
  return digits;
}

std::optional<std::string> WhyNoWord(const Decimal& number, Sign sign, int64_t size) {
  const bool is_signed = sign == Sign::kSigned;
  if (!is_signed && number.is_negative()) return "is negative";
  if (number.scale() > 0) return "is not an integer";
  const bignum::Integer value = number.WholePart();
  if ((is_signed ? word::SignedSize(value) : word::UnsignedSize(value)) <= size)
    return std::nullopt;
  return Concat("cannot fit into ", size, is_signed ? " signed" : " unsigned", " byte(s)");
}

}  // namespace

std::string TextToPrint(const Decimal& string) {
  constexpr std::string_view kLetters = "ab\\efnqrt";
  constexpr std::string_view kMeanings = "\a\b\\\\\f\n\"\r\t";
  const std::string text = TextOf(string);
  std::string expanded;
  for (Cursor cursor(text); !cursor.AtEnd();) {
    const char c = cursor.TakeByte();
    const bool is_escape = c == '\\' && cursor.AtAnyOf(kLetters);
    expanded += is_escape ? kMeanings[kLetters.find(cursor.TakeByte())] : c;
  }
  return expanded;
}

std::string TextToStream(const Decimal& value) {
  if (IsString(value)) return TextOf(value);
  const std::vector<bignum::Limb> bytes = ToDigits(value.WholePart(), 256);
  return bytes.empty() ? std::string(1, '\0') : std::string(bytes.begin(), bytes.end());
}

std::string FormatInAnyBase(const Decimal& number, const Decimal& base, bool has_zero) {
  const int64_t whole = base.ToInt64();
  if (base.is_negative() || whole > bignum::kMaxBase)
    throw Error(Concat("an output base must be from 0 to ", bignum::kMaxBase));
  if (whole < 2) return FormatWithExponent(number, static_cast<bignum::Notation>(whole));
  return FormatWithZero(number, whole, has_zero);
}

std::string FormatBytes(const bignum::Integer& value, int64_t size, int64_t base) {
  const size_t width = DigitsInByte(base);
  std::string text;
  for (const bignum::Limb byte : word::Bytes(value, size)) {
    const std::string digits = bignum::FormatNumber(static_cast<int64_t>(byte), base);
    if (!text.empty()) text += ' ';
    text.append(width - std::min(width, digits.size()), '0').append(digits);
  }
  return text;
}

std::string DescribeWord(const Decimal& number, Sign sign, int64_t size, int64_t base) {
  if (const std::optional<std::string> reason = WhyNoWord(number, sign, size))
    return Concat("Error: ", FormatNumber(number, base), ' ', *reason, ".\n");
  const bignum::Integer value = number.WholePart();
  return Concat(FormatBytes(value, size, 2), '\n', FormatBytes(value, size, 16), '\n');
}

}  // namespace pwb::bc
