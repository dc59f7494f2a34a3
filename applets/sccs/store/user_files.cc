#include "applets/sccs/store/user_files.h"

#include "applets/sccs/store/modes.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/path.h"

namespace pwb::sccs {

std::string ReadUserFile(const std::string& path) {
  const AsRealUser as_user;
  return ReadFile(path);
}

void RemoveUserFile(const std::string& path) {
  const AsRealUser as_user;
  RemoveFile(path);
}

bool IsWritableFile(const std::string& path) {
  const AsRealUser as_user;
  const std::optional<FileStatus> status = FindStatus(path);
  return status && S_ISREG(status->st_mode) && (status->st_mode & kAnyWriteBit) != 0;
}

}  // namespace pwb::sccs
