#include "applets/awk/run/call_stack.h"

#include <algorithm>

#include "core/base/error.h"

namespace pwb::awk {

void CallStack::Grow(size_t room) {
  constexpr size_t kFirstCapacity = 256;
  const auto used = static_cast<size_t>(top_ - saved_.data());
  if (used + room > kMostValues) throw Error(ErrorKind::kLimit, "function calls nested too deeply");
  saved_.Resize(std::bit_ceil(std::max(used + room, kFirstCapacity)));
  top_ = saved_.data() + used;
  end_ = saved_.data() + saved_.capacity();
}

}  // namespace pwb::awk
