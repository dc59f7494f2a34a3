// The integers of -M that a double cannot hold, from 2^53 on.
//
// Such a value is its decimal digits, under the tag of an integer subscript: a string that compares
// as a number. So it prints, joins, and serves as a subscript with no code of its own, and programs
// without -M meet no new kind of value. Core's integers are decimal too, so converting is linear.
#pragma once

#include <optional>
#include <string_view>

#include "applets/awk/data/array.h"
#include "applets/awk/data/number.h"
#include "applets/awk/data/value.h"
#include "core/base/wide.h"
#include "core/bignum/integer.h"

namespace pwb::awk {

// Every whole number below it in magnitude is a double.
inline constexpr double kExactLimit = 0x1p53;

// No integer subscript has as many digits.
inline bool IsLongInteger(const Value& value) {
  if (value.tag() != Value::kIndex) return false;
  return value.text().size() > Array::kMostKeyDigits + (value.text()[0] == '-' ? 1 : 0);
}

// A double if one can hold it.
Value ValueOfInteger(const bignum::Integer& integer);
Value ValueOfWide(SignedWide integer);

// `digits` are decimal, and nothing else.
bignum::Integer IntegerOfDigits(Text digits, bool is_negative);
// None if they are too many.
std::optional<SignedWide> WideOfDigits(Text digits, bool is_negative);
bignum::Integer IntegerOfPrefixed(const PrefixedDigits& number);
// Cuts the fraction of a finite number.
bignum::Integer IntegerOfDouble(double number);

}  // namespace pwb::awk
