#include "applets/m4/run/loop_detector.h"

namespace pwb::m4 {

// A cycle shows at its outermost call, so the memory moves outward and ignores the calls within.
bool LoopDetector::Repeats(const Surroundings& now, const Rope& expansion) {
  constexpr size_t kLongestCompared = 1 << 16;  // It bounds the copying that watching costs.
  if (expansion.size() > kLongestCompared) return false;
  if (++age_ < kStretch) {
    if (now == remembered_) return expansion.Flatten().text() == expansion_.text();
    if (now.open_calls > remembered_.open_calls || now.input.depth > remembered_.input.depth)
      return false;
  }
  remembered_ = now;
  expansion_ = expansion.Flatten();
  age_ = 0;
  return false;
}

}  // namespace pwb::m4
