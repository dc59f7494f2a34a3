#include "core/os/entropy.h"

#include <sys/random.h>

#include "core/os/clock.h"
#include "core/os/identity.h"

namespace pwb {

uint64_t RandomBits() {
  uint64_t bits = 0;
  if (getrandom(&bits, sizeof bits, GRND_NONBLOCK) >= 0) return bits;
  return static_cast<uint64_t>(WallTime().count()) * static_cast<uint64_t>(OwnProcessId());
}

}  // namespace pwb
