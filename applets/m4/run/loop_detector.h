#pragma once

#include <cstdint>

#include "applets/m4/data/rope.h"
#include "applets/m4/run/input.h"
#include "core/bytes/buffer.h"

namespace pwb::m4 {

// Finds the endless expansions that no limit would stop, because they run in constant space, as
// that of define(`x', `x')x does. If a call expands to the same text as an earlier one, and nothing
// outside that text was consumed or changed in between, it is certain to do so for ever.
class LoopDetector {
 public:
  // All that decides what becomes of an expansion, other than its text.
  struct Surroundings {
    Input::Progress input;
    size_t open_calls;
    uint64_t innermost_call;
    size_t parentheses;
    uint64_t changes;

    friend bool operator==(const Surroundings&, const Surroundings&) = default;
  };

  // A short stretch of calls is watched now and then, which costs next to nothing.
  static bool Watches(uint64_t call_id) { return call_id % kPeriod >= kPeriod - kStretch; }

  bool Repeats(const Surroundings& now, const Rope& expansion);

 private:
  // These are bounds: a loop is noticed within kPeriod calls, if one round of it takes fewer than
  // kStretch, and one call in 128 is watched.
  static constexpr uint64_t kPeriod = 1 << 16;
  static constexpr uint64_t kStretch = 1 << 9;

  Surroundings remembered_{};
  Buffer expansion_;
  uint64_t age_ = kStretch;  // Calls seen since the one that is remembered.
};

}  // namespace pwb::m4
