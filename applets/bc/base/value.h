// What a variable or an element holds: a number, or a string in a Decimal's parcel.
//
// Arithmetic does not look whether it is given a parcel, so its callers must; see
// compile/string_checks.h.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/base/shared.h"
#include "core/base/sparse_array.h"
#include "core/bignum/decimal.h"

namespace pwb::bc {

inline bool IsString(const bignum::Decimal& value) { return value.is_parcel(); }
bignum::Decimal MakeString(std::string_view text);
std::string TextOf(const bignum::Decimal& string);

// Throws if it is a string.
void RequireNumber(const bignum::Decimal& value);

// A copy shares them until either is changed, so passing an array to be read costs nothing.
class Elements {
 public:
  const bignum::Decimal* Find(uint64_t index) const { return values_->Find(index); }
  bignum::Decimal& operator[](uint64_t index) {
    if (values_.has_other_owners()) [[unlikely]]
      Unshare();
    return (*values_)[index];
  }
  // One more than the highest subscript that was assigned.
  int64_t length() const { return static_cast<int64_t>(values_->extent()); }

 private:
  using Values = Shared<SparseArray<bignum::Decimal>>;

  [[gnu::noinline]] void Unshare() { values_ = Values::Make(*values_); }

  Values values_ = Values::Make({});
};

// Several names own one when it is passed by reference.
using Array = Shared<Elements>;

}  // namespace pwb::bc
