#include "applets/awk/run/profiler.h"

#include <algorithm>
#include <utility>

#include "core/os/clock.h"

namespace pwb::awk {

Profiler::Profiler(const Program& program) : tallies_(program.probes.size()) {
  if (tallies_.empty()) return;
  constexpr int kTrials = 100;
  clock_cost_ = std::chrono::nanoseconds::max();
  since_ = SteadyTime();
  for (int i = 0; i < kTrials; ++i) {
    const std::chrono::nanoseconds before = std::exchange(since_, SteadyTime());
    clock_cost_ = std::min(clock_cost_, since_ - before);
  }
}

void Profiler::Resume(uint32_t probe) {
  const std::chrono::nanoseconds before = std::exchange(since_, SteadyTime());
  tallies_[current_].time += std::max(since_ - before - clock_cost_, std::chrono::nanoseconds());
  current_ = probe;
}

const std::vector<Tally>& Profiler::Finish() {
  Resume(Program::kInputProbe);
  return tallies_;
}

}  // namespace pwb::awk
