#include "core/os/groups.h"

#include <unistd.h>

#include <algorithm>
#include <vector>

namespace pwb {

bool BelongsToGroup(gid_t group) {
  if (group == getgid()) return true;
  std::vector<gid_t> groups(std::max(getgroups(0, nullptr), 0));
  if (getgroups(static_cast<int>(groups.size()), groups.data()) < 0) return false;
  return std::ranges::count(groups, group) > 0;
}

}  // namespace pwb
