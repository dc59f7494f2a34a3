#pragma once

#include <cstdint>

namespace pwb {

// They differ from call to call and from run to run. Early in boot, when the system has no entropy,
// they come from the clock and can be guessed.
uint64_t RandomBits();

}  // namespace pwb
