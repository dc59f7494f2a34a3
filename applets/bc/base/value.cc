#include "applets/bc/base/value.h"

#include <utility>

#include "core/base/error.h"

namespace pwb::bc {

// Each limb is one more than a byte, since an Integer drops the zeros at its end.
bignum::Decimal MakeString(std::string_view text) {
  bignum::Integer::Storage limbs;
  limbs.reserve(text.size());
  for (const char byte : text) limbs.push_back(static_cast<uint8_t>(byte) + 1);
  return bignum::Decimal::Parcel({std::move(limbs), false});
}

std::string TextOf(const bignum::Decimal& string) {
  std::string text;
  for (const bignum::Limb limb : string.contents().limbs()) text += static_cast<char>(limb - 1);
  return text;
}

void RequireNumber(const bignum::Decimal& value) {
  if (IsString(value)) throw Error("a string is used as a number");
}

}  // namespace pwb::bc
