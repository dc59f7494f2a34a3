#include "applets/m4/base/limits.h"

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::m4 {

void ThrowTooMuchText(size_t limit) {
  throw Error(ErrorKind::kLimit,
              Concat("more than ", limit, " bytes of text are pending: endless expansion?"));
}

Buffer LimitedBuffer(const Limits& limits) {
  PWB_CHECK(limits.text_bytes < UINT32_MAX);
  return Buffer({.bytes = limits.text_bytes, .refuse = ThrowTooMuchText});
}

}  // namespace pwb::m4
