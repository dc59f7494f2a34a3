#include "core/os/clock.h"

#include <ctime>

namespace pwb {
namespace {

std::chrono::nanoseconds ReadClock(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec);
}

}  // namespace

std::chrono::nanoseconds WallTime() { return ReadClock(CLOCK_REALTIME); }

int64_t WallSeconds() { return std::time(nullptr); }

std::chrono::nanoseconds SteadyTime() { return ReadClock(CLOCK_MONOTONIC); }

void Sleep(std::chrono::nanoseconds duration) {
  const timespec pause = ToTimespec(duration);
  nanosleep(&pause, nullptr);
}

}  // namespace pwb
