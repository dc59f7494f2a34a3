// Lets the owner of a long calculation stop it, without the arithmetic knowing why.
#pragma once

namespace pwb::bignum {

// Called between the steps of every long operation, if it is set. It stops one by throwing. It
// belongs to the thread, since `a * b` has no place for another argument.
using PollFunction = void (*)();
inline constinit thread_local PollFunction poll_function = nullptr;

inline void Poll() {
  if (poll_function != nullptr) poll_function();
}

}  // namespace pwb::bignum
