// Numbers in other bases. Long ones are halved by a power of the base, and the halves likewise.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/bignum/decimal.h"

namespace pwb::bignum {

// The digits of the magnitude, the highest first and none for zero. `base` is from 2 to kMaxBase.
std::vector<Limb> ToDigits(const Integer& value, Limb base);
Integer FromDigits(std::span<const Limb> digits, Limb base);  // The inverse.
inline constexpr int64_t kMaxBase = kBase - 1;

// `text` has digits, capital letters for 10 to 35 and at most one point. A digit may exceed the
// base. The scale is the number of digits after the point.
Decimal ParseNumber(std::string_view text, int base);
// Whether `text` is just decimal digits, with at most one point.
bool IsUnsignedDecimal(std::string_view text);

// bc's reading of such digits: each is lowered to the base's highest, unless it is all the number.
// As in GNU bc, outside base ten it is enough that it is all that comes before the point.
std::string ClampDigits(std::string_view text, int base);

// As bc and dc print: no zero before the point, and zero as `0`. A digit of a base above 16 is a
// blank and a decimal number. Bases of 1 and below -1 are possible for whole numbers only.
std::string FormatNumber(const Decimal& number, int64_t base);
// The same, with or without a zero before the point.
std::string FormatWithZero(const Decimal& number, int64_t base, bool has_zero);

}  // namespace pwb::bignum
