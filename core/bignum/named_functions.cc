#include "core/bignum/named_functions.h"

#include <algorithm>

#include "core/bignum/divide.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"
#include "core/bignum/math_library.h"

namespace pwb::bignum {
namespace {

using Arguments = std::span<const Decimal>;

int64_t PlacesOf(const Decimal& argument) {
  const int64_t places = std::abs(argument.ToInt64());
  RequireDigits(static_cast<double>(places));
  return places;
}

// Half goes away from zero.
Decimal Round(Arguments x, int64_t /*scale*/) {
  const int64_t places = PlacesOf(x[1]);
  return (x[0] + Decimal(x[0].is_negative() ? -5 : 5, places + 1)).WithScale(places);
}

Decimal RoundAwayFromZero(Arguments x, int64_t /*scale*/) {
  const int64_t places = PlacesOf(x[1]);
  const Decimal cut = x[0].WithScale(places);
  return cut == x[0] ? cut : cut + Decimal(x[0].is_negative() ? -1 : 1, places);
}

Decimal CommonDivisor(Arguments x, int64_t /*scale*/) {
  return {GreatestCommonDivisor(x[0].WholePart(), x[1].WholePart()), 0};
}

Decimal CommonMultiple(Arguments x, int64_t /*scale*/) {
  const Decimal product(Abs(x[0].WholePart() * x[1].WholePart()), 0);
  return product.is_zero() ? product : Divide(product, CommonDivisor(x, 0), 0);
}

template <Decimal (*kFunction)(const Decimal&, int64_t)>
Decimal Unary(Arguments x, int64_t scale) {
  return kFunction(x[0], scale);
}

constexpr NamedFunction kNamedFunctions[] = {
    {"s", 1, Unary<math::Sine>},
    {"c", 1, Unary<math::Cosine>},
    {"a", 1, Unary<math::Arctangent>},
    {"l", 1, Unary<math::Logarithm>},
    {"e", 1, Unary<math::Exponential>},
    {"j", 2, [](Arguments x, int64_t scale) { return math::Bessel(x[0], x[1], scale); }},
    {"pi", 1, [](Arguments x, int64_t) { return math::Pi(PlacesOf(x[0])); }},
    {"abs", 1, [](Arguments x, int64_t) { return Abs(x[0]); }},
    {"max", 2, [](Arguments x, int64_t) { return std::max(x[0], x[1]); }},
    {"min", 2, [](Arguments x, int64_t) { return std::min(x[0], x[1]); }},
    {"r", 2, Round},
    {"ceil", 2, RoundAwayFromZero},
    {"gcd", 2, CommonDivisor},
    {"lcm", 2, CommonMultiple},
    {"f", 1, [](Arguments x, int64_t) { return Decimal(Factorial(std::abs(x[0].ToInt64())), 0); }},
};

}  // namespace

const NamedFunction* FindNamedFunction(std::string_view name) {
  const auto* found = std::ranges::find(kNamedFunctions, name, &NamedFunction::name);
  return found == std::end(kNamedFunctions) ? nullptr : found;
}

}  // namespace pwb::bignum
