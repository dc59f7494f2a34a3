// The changes to a variable or an element that a worker can leave to the parent.
#pragma once

#include <cstdint>

#include "applets/awk/split/foresight.h"

namespace pwb::awk {

// The test of `if (x > most) most = x`. The holder is `most`, and the challenger is `x`.
struct Contest {
  enum class Walkover : uint8_t {
    kNever,
    kIfEmpty,   // most == "" || ...
    kIfAbsent,  // !(k in most) || ...
  };

  friend bool operator==(const Contest&, const Contest&) = default;

  Orders winning{};  // Of the challenger to the holder. It has just one of less and greater.
  Walkover walkover = Walkover::kNever;
};

struct Effect {
  enum class Action : uint8_t {
    kMention,      // a[k]
    kCount,        // v++
    kAdd,          // v += x
    kSubtract,     // v -= x
    kAppend,       // v = v x
    kAssign,       // v = x
    kContest,      // Its result is whether the challenger may have won.
    kAssignIfWon,  // v = x, beside the assignment of the last contest.
    kLookUp,       // An array that is only read gains the elements that are missed.
  };

  Action action;
  uint32_t variable;
  Contest contest{};
};

}  // namespace pwb::awk
