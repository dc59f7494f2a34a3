#include "core/os/await.h"

#include <absl/container/inlined_vector.h>
#include <poll.h>

#include <cerrno>

#include "core/os/clock.h"

namespace pwb {

Awaited Await(std::span<Watch> watches, Patience patience) {
  absl::InlinedVector<pollfd, 4> polled;
  for (const Watch& watch : watches) {
    const short events = watch.direction == Watch::For::kInput ? POLLIN : POLLOUT;
    polled.push_back({.fd = watch.fd, .events = events, .revents = 0});
  }
  const timespec timeout = ToTimespec(patience.timeout.value_or(std::chrono::milliseconds(0)));
  const int ready = ppoll(polled.data(), polled.size(), patience.timeout ? &timeout : nullptr,
                          patience.signal_mask);
  if (ready < 0 && errno == EINTR) return Awaited::kInterrupted;
  // If the wait itself fails, the caller's read or write must find out how things stand.
  for (size_t i = 0; i < watches.size(); ++i)
    watches[i].is_ready = ready < 0 || polled[i].revents != 0;
  return ready != 0 ? Awaited::kReady : Awaited::kTimedOut;
}

Awaited AwaitInput(int fd, Patience patience) {
  Watch watch{fd};
  return Await({&watch, 1}, patience);
}

}  // namespace pwb
