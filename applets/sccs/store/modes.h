// The permissions of the files that SCCS makes, before the umask. A working file that may be
// written is one that may hold somebody's changes.
#pragma once

#include <sys/types.h>

namespace pwb::sccs {

inline constexpr mode_t kReadOnlyMode = 0444;
inline constexpr mode_t kWritableMode = 0644;

inline constexpr mode_t kAnyWriteBit = 0222;
inline constexpr mode_t kExecuteBits = 0111;

}  // namespace pwb::sccs
