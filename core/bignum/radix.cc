// Base ten is what the limbs hold, and takes linear time. For any other base, the plain way divides
// off one digit at a time, in quadratic time. Here a number is instead cut in two by a power of the
// base, and each half converted by itself; reading joins halves in the same way. The work is then
// in a few long products and quotients, which are fast.
#include "core/bignum/radix.h"

#include <algorithm>
#include <cmath>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"
#include "core/text/strings.h"

namespace pwb::bignum {
namespace {

// Conversions work on chunks: as many digits as fit a limb.
struct Chunk {
  explicit Chunk(Limb base) {
    for (; value <= (kBase - 1) / base; ++digits) value *= base;
  }

  Limb value = 1;
  size_t digits = 0;
};

// A run of at most 2^kDirectLevel chunks is converted one chunk at a time. For 10,000 digits in
// base 16, the levels 3 to 5 are within 3% of each other.
constexpr size_t kDirectLevel = 4;

class DigitWriter {
 public:
  explicit DigitWriter(Limb base) : base_(base), chunk_(base) {}

  std::vector<Limb> Convert(const Integer& value) {
    const double chunks = value.Log10() / std::log10(static_cast<double>(chunk_.value)) + 2;
    const size_t level = std::bit_width(static_cast<size_t>(chunks));
    while (kDirectLevel + powers_.size() < level) {
      powers_.emplace_back(powers_.empty() ? Power(chunk_.value, 1 << kDirectLevel)
                                           : powers_.back().value() * powers_.back().value());
    }
    std::vector<Limb> digits(static_cast<size_t>(chunks) * chunk_.digits);
    Write(value, level, digits);
    digits.erase(digits.begin(), std::ranges::find_if(digits, [](Limb d) { return d != 0; }));
    return digits;
  }

 private:
  // `value` has at most 2^level chunks. Its digits end where `digits` does.
  void Write(const Integer& value, size_t level, Limbs digits) const {
    if (level <= kDirectLevel) return WriteDirectly(value, digits);
    const auto [high, low] = powers_[level - 1 - kDirectLevel].Divide(value);
    Write(low, level - 1, digits);
    if (!high.is_zero())
      Write(high, level - 1, digits.first(digits.size() - (chunk_.digits << (level - 1))));
  }

  void WriteDirectly(const Integer& value, Limbs digits) const {
    Integer::Storage rest(value.limbs().begin(), value.limbs().end());
    for (size_t end = digits.size(); !rest.empty(); end -= chunk_.digits) {
      Limb chunk = DivideByLimb(rest, rest, chunk_.value);
      if (rest.back() == 0) rest.pop_back();
      for (size_t i = end; chunk != 0; chunk /= base_) digits[--i] = chunk % base_;
    }
  }

  Limb base_;
  Chunk chunk_;
  std::vector<Divisor> powers_;  // Element i is chunk^(2^(kDirectLevel + i)).
};

// Digits that exceed the base can make it exceed a limb, but never a word.
uint64_t ParseChunk(std::string_view digits, int base) {
  uint64_t value = 0;
  for (const char digit : digits) value = value * base + DigitValue(digit);
  return value;
}

std::string_view TakeLast(std::string_view& digits, size_t most) {
  const std::string_view last = digits.substr(digits.size() - std::min(most, digits.size()));
  digits.remove_suffix(last.size());
  return last;
}

Integer ParseDecimalDigits(std::string_view digits) {
  Integer::Storage limbs;
  for (Wide carry = 0; !digits.empty() || carry != 0;) {
    carry += ParseChunk(TakeLast(digits, kLimbDigits), 10);
    limbs.push_back(TakeLowLimb(carry));
  }
  return {std::move(limbs), false};
}

// The number with these digits in base `radix`, the lowest first. Neighbours are joined in rounds,
// and the weight of the upper one is squared each time.
Integer JoinParts(std::vector<Integer> parts, const Integer& radix) {
  for (Integer weight; parts.size() > 1; parts.resize((parts.size() + 1) / 2)) {
    weight = weight.is_zero() ? radix : weight * weight;
    for (size_t i = 0; i < parts.size(); i += 2) {
      parts[i / 2] = i + 1 < parts.size() ? parts[i + 1] * weight + parts[i] : std::move(parts[i]);
    }
  }
  return parts.empty() ? 0 : std::move(parts[0]);
}

Integer ParseDigits(std::string_view digits, int base) {
  if (base == 10) return ParseDecimalDigits(digits);
  const size_t chunk_digits = Chunk(base).digits - 1;
  if (digits.size() <= chunk_digits) return ParseChunk(digits, base);
  std::vector<Integer> parts;
  while (!digits.empty()) parts.emplace_back(ParseChunk(TakeLast(digits, chunk_digits), base));
  return JoinParts(std::move(parts), Power(base, chunk_digits));
}

std::string SpellDigits(ConstLimbs digits, Limb base) {
  std::string text;
  const size_t width = Concat(base - 1).size();
  for (const Limb digit : digits) {
    if (base <= 16) {
      text += "0123456789ABCDEF"[digit];
    } else {
      const Piece decimal(digit);
      text.append(1, ' ').append(width - decimal.text().size(), '0').append(decimal.text());
    }
  }
  return text;
}

// The fewest digits that tell apart all fractions of this scale.
std::string FormatFraction(const Integer& fraction, int64_t scale, Limb base) {
  auto count = static_cast<uint64_t>(static_cast<double>(scale) / std::log10(base));
  Integer unit = Power(base, count);
  for (; unit.DigitCount() <= scale; ++count) unit = unit * base;
  std::vector<Limb> digits = ToDigits((fraction * unit).ShiftDigits(-scale), base);
  digits.insert(digits.begin(), count - digits.size(), 0);
  return SpellDigits(digits, base).substr(base > 16 ? 1 : 0);
}

// Odd places count negatively. A digit d there is written as base - d, with a carry to the next.
std::string FormatInNegativeBase(const Integer& value, int64_t magnitude) {
  std::vector<Limb> digits = ToDigits(value, magnitude);
  std::ranges::reverse(digits);
  int64_t carry = 0;
  for (size_t place = 0; place < digits.size() || carry != 0; ++place) {
    if (place == digits.size()) digits.push_back(0);
    const auto plain = static_cast<int64_t>(digits[place]);
    const int64_t owed = carry + ((place % 2 == 1) != value.is_negative() ? -plain : plain);
    carry = static_cast<int64_t>(owed < 0) - static_cast<int64_t>(owed >= magnitude);
    digits[place] = owed + carry * magnitude;
  }
  digits.resize(Trimmed(digits).size());
  std::ranges::reverse(digits);
  return SpellDigits(digits, magnitude);
}

std::string FormatInOddBase(const Decimal& number, int64_t base) {
  if (!number.IsWhole()) throw Error(Concat("a fraction cannot be written in base ", base));
  const Integer value = number.WholePart();
  if (base < 0) return FormatInNegativeBase(value, -base);
  RequireDigits(std::pow(10, value.Log10()));
  return Concat(value.is_negative() ? "-" : "", std::string(std::abs(number.ToInt64()), '1'));
}

}  // namespace

std::vector<Limb> ToDigits(const Integer& value, Limb base) {
  return value.is_zero() ? std::vector<Limb>() : DigitWriter(base).Convert(value);
}

Integer FromDigits(std::span<const Limb> digits, Limb base) {
  return JoinParts({digits.rbegin(), digits.rend()}, base);
}

Decimal ParseNumber(std::string_view text, int base) {
  const size_t point = text.find('.');
  if (point == std::string_view::npos) return {ParseDigits(text, base), 0};
  const std::string_view fraction = text.substr(point + 1);
  const int64_t scale = std::ssize(fraction);
  const Integer all = ParseDigits(Concat(text.substr(0, point), fraction), base);
  return {base == 10 ? all : all.ShiftDigits(scale) / Power(base, scale), scale};
}

std::string ClampDigits(std::string_view text, int base) {
  if (text.ends_with('.')) text.remove_suffix(1);
  std::string clamped(text);
  const size_t whole_size = base == 10 ? text.size() : std::min(text.find('.'), text.size());
  const bool has_lone_digit = whole_size > 0 && text.find_first_not_of('0') == whole_size - 1;
  const char highest = static_cast<char>(base <= 10 ? '0' + base - 1 : 'A' + base - 11);
  for (size_t i = has_lone_digit ? whole_size : 0; i < clamped.size(); ++i)
    clamped[i] = std::min(clamped[i], highest);
  return clamped;
}

std::string FormatNumber(const Decimal& number, int64_t base) {
  if (number.is_zero()) return "0";
  if (base < 2) return FormatInOddBase(number, base);
  const int64_t scale = number.scale();
  const Coefficient coefficient(number);
  std::string text;
  if (base == 10) {
    text = coefficient->Digits();
    if (std::ssize(text) < scale) text.insert(0, scale - text.size(), '0');
    if (scale > 0) text.insert(text.size() - scale, 1, '.');
  } else {
    const Integer whole = number.WholePart();
    text = SpellDigits(ToDigits(whole, base), base);
    if (scale > 0)
      Append(text, '.', FormatFraction(*coefficient - whole.ShiftDigits(scale), scale, base));
  }
  if (number.is_negative()) text.insert(0, 1, '-');
  return text;
}

std::string FormatWithZero(const Decimal& number, int64_t base, bool has_zero) {
  std::string text = FormatNumber(number, base);
  const size_t sign_size = number.is_negative() ? 1 : 0;
  if (has_zero && text[sign_size] == '.') text.insert(sign_size, 1, '0');
  return text;
}

bool IsUnsignedDecimal(std::string_view text) {
  const auto digit_count = std::ranges::count_if(text, IsDigit);
  return digit_count > 0 && digit_count + (Contains(text, '.') ? 1 : 0) == std::ssize(text);
}

}  // namespace pwb::bignum
