#pragma once

#include <sys/types.h>

namespace pwb {

// Whether it is the real group of this process, or one of its supplementary groups.
bool BelongsToGroup(gid_t group);

}  // namespace pwb
