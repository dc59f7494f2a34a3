#include "core/os/identity.h"

#include <sys/sysinfo.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <algorithm>
#include <tuple>
#include <vector>

#include "core/base/cause.h"
#include "core/base/error.h"

namespace pwb {

pid_t OwnProcessId() { return getpid(); }
pid_t ParentProcessId() { return getppid(); }
pid_t OwnProcessGroup() { return getpgrp(); }

uid_t RealUserId() { return getuid(); }
uid_t EffectiveUserId() { return geteuid(); }
gid_t RealGroupId() { return getgid(); }
gid_t EffectiveGroupId() { return getegid(); }

std::vector<gid_t> SupplementaryGroups() {
  std::vector<gid_t> groups(std::max(getgroups(0, nullptr), 0));
  if (getgroups(static_cast<int>(groups.size()), groups.data()) < 0) return {};
  return groups;
}

bool BelongsToGroup(gid_t group) {
  return group == getgid() || std::ranges::count(SupplementaryGroups(), group) > 0;
}

bool HasBorrowedRights() { return getuid() != geteuid() || getgid() != getegid(); }

// The group changes while we still have the borrowed user's rights, and after we have them again.
AsRealUser::AsRealUser() {
  if (!HasBorrowedRights()) return;
  if (setegid(getgid()) != 0 || seteuid(getuid()) != 0)
    throw Error::System("cannot act as the real user", Cause::Last());
}

// The kernel lets a process return to its saved ids. If it did not, we would have fewer rights.
AsRealUser::~AsRealUser() {
  if (geteuid() != user_) std::ignore = seteuid(user_);
  if (getegid() != group_) std::ignore = setegid(group_);
}

SystemNames FindSystemNames() {
  utsname names{};
  uname(&names);
  return {.system = names.sysname, .host = names.nodename, .machine = names.machine};
}

// getloadavg would need /proc.
std::optional<double> LoadAverage() {
  struct sysinfo machine {};
  if (sysinfo(&machine) != 0) return std::nullopt;
  return static_cast<double>(machine.loads[0]) / (1 << SI_LOAD_SHIFT);
}

}  // namespace pwb
