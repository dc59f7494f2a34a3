// What the BSD bc and dc do with the place of the point.
#pragma once

#include <string>

#include "core/bignum/decimal.h"

namespace pwb::bignum {

// Each throws unless `places` is whole and not negative.
Decimal SetPlaces(const Decimal& number, const Decimal& places);   // Cuts, or adds zeros.
Decimal ShiftLeft(const Decimal& number, const Decimal& places);   // Times 10^places, exactly.
Decimal ShiftRight(const Decimal& number, const Decimal& places);  // Over 10^places, exactly.

// The values are the output bases that ask for them.
enum class Notation { kScientific = 0, kEngineering = 1 };

// As 1.2345e4, or for engineers as 12.345e3, with every digit that the number has.
std::string FormatWithExponent(const Decimal& number, Notation notation);

}  // namespace pwb::bignum
