// The numbers of rand, by SplitMix64. They are the same on every machine.
#pragma once

#include <cstdint>

namespace pwb::awk {

class RandomNumbers {
 public:
  // From 0, and below 1.
  double Next() {
    state_ += 0x9E3779B97F4A7C15;
    uint64_t bits = (state_ ^ state_ >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    const uint64_t top_53_bits = (bits ^ bits >> 31) >> 11;
    return static_cast<double>(static_cast<int64_t>(top_53_bits)) * 0x1p-53;
  }
  int64_t seed() const { return seed_; }
  void Seed(int64_t seed) {
    seed_ = seed;
    state_ = static_cast<uint64_t>(seed);
  }

 private:
  int64_t seed_ = 1;
  uint64_t state_ = 1;
};

}  // namespace pwb::awk
