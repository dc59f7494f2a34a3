// The time, and a seam for code whose tests must not wait for it.
#pragma once

#include <chrono>
#include <cstdint>
#include <ctime>

namespace pwb {

// Since 1970, as files are stamped. It jumps when the system's clock is set.
std::chrono::nanoseconds WallTime();
int64_t WallSeconds();
// Since some fixed moment, the same for every process. It never jumps.
std::chrono::nanoseconds SteadyTime();
// A signal may cut it short.
void Sleep(std::chrono::nanoseconds duration);

template <typename Duration>
timespec ToTimespec(Duration duration) {
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(duration);
  timespec parts{};
  parts.tv_sec = seconds.count();
  parts.tv_nsec = static_cast<long>(std::chrono::nanoseconds(duration - seconds).count());
  return parts;
}

class Clock {
 public:
  virtual ~Clock() = default;

  virtual std::chrono::nanoseconds Wall() = 0;
  virtual std::chrono::nanoseconds Steady() = 0;
  virtual void Pause(std::chrono::nanoseconds duration) = 0;
};

class SystemClock final : public Clock {
 public:
  std::chrono::nanoseconds Wall() override { return WallTime(); }
  std::chrono::nanoseconds Steady() override { return SteadyTime(); }
  void Pause(std::chrono::nanoseconds duration) override { Sleep(duration); }
};

}  // namespace pwb
