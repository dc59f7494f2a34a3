#pragma once

#include <cerrno>

namespace pwb {

// Makes a system call again for as long as a signal interrupts it. On a network or FUSE file
// system any call can be interrupted, not only those that wait for input.
template <typename Call>
auto Retry(Call call) {
  for (;;) {
    const auto result = call();
    if (result != -1 || errno != EINTR) return result;
  }
}

}  // namespace pwb
