// Who we are, and on what machine.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

namespace pwb {

pid_t OwnProcessId();
pid_t ParentProcessId();
pid_t OwnProcessGroup();

uid_t RealUserId();
uid_t EffectiveUserId();
gid_t RealGroupId();
gid_t EffectiveGroupId();
std::vector<gid_t> SupplementaryGroups();
// Whether it is our real group, or one of our supplementary groups.
bool BelongsToGroup(gid_t group);

// Whether a set-user-id or set-group-id program has lent us its owner's rights.
bool HasBorrowedRights();

// While it lives, the borrowed rights are laid aside: files are opened, and owned, as the real user
// and group. It may be nested, and does nothing where no rights are borrowed.
class AsRealUser {
 public:
  AsRealUser();
  AsRealUser(const AsRealUser&) = delete;
  AsRealUser& operator=(const AsRealUser&) = delete;
  ~AsRealUser();

 private:
  uid_t user_ = EffectiveUserId();
  gid_t group_ = EffectiveGroupId();
};

struct SystemNames {
  std::string system;  // "Linux".
  std::string host;
  std::string machine;  // "x86_64".
};
SystemNames FindSystemNames();

// Over the last minute.
std::optional<double> LoadAverage();

}  // namespace pwb
