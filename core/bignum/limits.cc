#include "core/bignum/limits.h"

#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::bignum {

void RequireDigits(double digits) {
  if (digits > kMaxDigits)
    throw Error(ErrorKind::kLimit, Concat("number too large: over ", kMaxDigits, " digits"));
}

}  // namespace pwb::bignum
