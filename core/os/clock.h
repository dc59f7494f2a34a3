// The time, and a seam for code whose tests must not wait for it.
#pragma once

#include <chrono>
#include <cstdint>

namespace pwb {

// Since 1970, as files are stamped. It jumps when the system's clock is set.
std::chrono::nanoseconds WallTime();
int64_t WallSeconds();
// Since some fixed moment, the same for every process. It never jumps.
std::chrono::nanoseconds SteadyTime();
// A signal may cut it short.
void Sleep(std::chrono::nanoseconds duration);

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
