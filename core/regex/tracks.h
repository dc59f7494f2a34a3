// Keeps a series of walks of one DFA over one text linear.
//
// A walk may run far past the end that it settles on, and the next starts at that end. If a later
// walk comes to a position in a state that an earlier one had there, it would find nothing more
// either, and can stop.
#pragma once

#include <array>
#include <cstdint>

#include "core/base/sequence_index.h"
#include "core/regex/lazy_dfa.h"

namespace pwb::regex {

class Tracks {
 public:
  // Notes that a walk took `step` at position `at`. False if one has done so before.
  bool IsNewGround(const LazyDfa& dfa, size_t at, LazyDfa::Transition step) {
    if (at % kSpacing != 0) return true;
    const std::array key{static_cast<uint32_t>(at / kSpacing), step.next, dfa.generation()};
    return checkpoints_.Insert(key).second;
  }

 private:
  static constexpr size_t kSpacing = 32;  // Any constant keeps the walks linear.

  SequenceIndex checkpoints_;
};

}  // namespace pwb::regex
