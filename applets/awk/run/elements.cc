#include "applets/awk/run/elements.h"

#include <cmath>
#include <cstdint>

namespace pwb::awk {
namespace {

// Calls `use` with the subscript as an int64_t or as Text.
template <typename Use>
[[gnu::always_inline]] inline decltype(auto) WithKey(Converter& converter, const Value& subscript,
                                                     Use use) {
  const double number = subscript.number();
  if (std::fabs(number) < Array::kKeyLimit) {
    const auto integer = static_cast<int64_t>(number);
    if (static_cast<double>(integer) == number) return use(integer);
  }
  return use(converter.String(subscript));
}

}  // namespace

Value* Elements::Find(Value& holder, const Value& subscript) {
  const Array& array = registers_.ArrayIn(holder);
  return WithKey(converter_, subscript, [&array](auto key) { return array.Find(key); });
}

Value& Elements::At(Value& holder, const Value& subscript) {
  Array& array = registers_.ArrayIn(holder);
  if (subscript.has_string()) return array.At(subscript.text(), &subscript);
  return WithKey(converter_, subscript, [&array](auto key) -> Value& { return array.At(key); });
}

void Elements::Erase(Value& holder, const Value& subscript) {
  Array& array = registers_.ArrayIn(holder);
  WithKey(converter_, subscript, [&array](auto key) { array.Erase(key); });
}

}  // namespace pwb::awk
