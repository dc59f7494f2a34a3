#include "core/text/version_order.h"

#include <cstdint>

#include "core/text/strings.h"

namespace pwb {

bool IsEarlierVersion(std::string_view a, std::string_view b) {
  constexpr uint64_t kLargestPart = UINT64_MAX / 16;
  const bool is_earlier_if_level = a < b;  // "01" and "1" are still two names.
  while (!a.empty() && !b.empty()) {
    if (IsDigit(a[0]) && IsDigit(b[0])) {
      const std::optional<uint64_t> from_a = TakeNumber(a, kLargestPart);
      const std::optional<uint64_t> from_b = TakeNumber(b, kLargestPart);
      if (from_a != from_b) return from_a < from_b;
    } else if (ConsumePrefix(b, a.substr(0, 1))) {
      a.remove_prefix(1);
    } else {
      break;
    }
  }
  return a == b ? is_earlier_if_level : a < b;
}

}  // namespace pwb
