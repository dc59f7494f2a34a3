#include "core/bignum/places.h"

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bignum/limits.h"
#include "core/bignum/radix.h"

namespace pwb::bignum {
namespace {

int64_t CountOfPlaces(const Decimal& places) {
  if (places.is_negative() || !places.IsWhole())
    throw Error("a count of places must be a whole number, and not negative");
  RequireDigits(static_cast<double>(places.ToInt64()));
  return places.ToInt64();
}

}  // namespace

Decimal SetPlaces(const Decimal& number, const Decimal& places) {
  return number.WithScale(CountOfPlaces(places));
}

Decimal ShiftLeft(const Decimal& number, const Decimal& places) {
  return MovePoint(number, CountOfPlaces(places));
}

Decimal ShiftRight(const Decimal& number, const Decimal& places) {
  return MovePoint(number, -CountOfPlaces(places));
}

std::string FormatWithExponent(const Decimal& number, Notation notation) {
  if (number.is_zero()) return "0";
  const int64_t step = notation == Notation::kEngineering ? 3 : 1;
  int64_t exponent = number.DigitCount() - number.scale() - 1;
  exponent -= (exponent % step + step) % step;
  return Concat(FormatNumber(MovePoint(number, -exponent), 10), 'e', exponent);
}

}  // namespace pwb::bignum
