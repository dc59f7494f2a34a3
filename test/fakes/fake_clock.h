#pragma once

#include <chrono>
#include <functional>

#include "core/os/clock.h"

namespace pwb {

// Time passes only in Pause, and at once.
class FakeClock final : public Clock {
 public:
  std::chrono::nanoseconds Wall() override { return kStart + elapsed; }
  std::chrono::nanoseconds Steady() override { return elapsed; }
  void Pause(std::chrono::nanoseconds duration) override {
    elapsed += duration;
    if (after_pause) after_pause();
  }

  std::chrono::nanoseconds elapsed{0};
  std::function<void()> after_pause;  // What the rest of the world did meanwhile.

 private:
  static constexpr std::chrono::seconds kStart{1'000'000'000};
};

}  // namespace pwb
