// Counts and times the statements of a program, for --profile.
//
// The compiler puts a probe before each statement, and one probe is always current. The clock is
// read whenever that changes, and the time since the last reading goes to the probe that is left.
// So a statement has its own time, without that of the statements and functions within it. Reading
// the clock takes longer than most statements do, so its cost is measured and taken off again.
#pragma once

#include <chrono>
#include <cstdint>
#include <vector>

#include "applets/awk/compile/program.h"

namespace pwb::awk {

struct Tally {
  uint64_t count = 0;
  std::chrono::nanoseconds time{};
};

class Profiler {
 public:
  explicit Profiler(const Program& program);

  void Count(uint32_t probe) {
    ++tallies_[probe].count;
    Resume(probe);
  }
  void Resume(uint32_t probe);
  // One for each of the program's probes.
  const std::vector<Tally>& Finish();

 private:
  std::vector<Tally> tallies_;
  uint32_t current_ = Program::kInputProbe;
  std::chrono::nanoseconds since_{};
  std::chrono::nanoseconds clock_cost_{};
};

}  // namespace pwb::awk
