// Gives a new file the owner, mode, access list and extended attributes of an old one.
#pragma once

#include <string>

#include "core/os/status.h"

namespace pwb {

enum class Likeness {
  kExact,
  // Something could not be given. The new file then grants nobody more than the old one does,
  // except its new owner, who wrote it.
  kNarrower,
};

// `fd` is a file of ours that nobody else may use yet, and that is written no more: a write drops
// the set-user-id bit.
Likeness CopyAccess(const std::string& old_path, const FileStatus& old, int fd);

// Returns false where the file system has no modes, or the file is another user's.
bool TrySetMode(int fd, mode_t mode, std::string_view name);

// The permissions that the umask leaves of `mode`.
mode_t AfterUmask(mode_t mode);

}  // namespace pwb
