// What is known of a file without reading it.
//
// A question about a name has three answers, and no two may be confused: there is a file; there is
// none that we may see; or the system could not tell, as after an I/O error. The last throws.
#pragma once

#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/sysmacros.h>

#include <optional>
#include <string>
#include <string_view>

#include "core/base/cause.h"

namespace pwb {

using FileStatus = struct stat;

// The bits of a mode that grant reading, writing and running; and those with the three special
// ones.
inline constexpr mode_t kAccessBits = S_IRWXU | S_IRWXG | S_IRWXO;
inline constexpr mode_t kPermissionBits = kAccessBits | S_ISUID | S_ISGID | S_ISVTX;

// Whether a symbolic link at the end of a path stands for its target or for itself.
enum class Links { kFollow, kKeep };

// For use after a call on `path` has failed. Throws unless the Cause is_out_of_reach.
void ThrowUnlessOutOfReach(std::string_view path);

// None, with errno set, for a file that is out of reach.
std::optional<FileStatus> FindStatus(const char* path, Links links = Links::kFollow);
std::optional<FileStatus> FindStatus(const std::string& path, Links links = Links::kFollow);
// None, with errno set, after any failure. It is for where nothing could be reported.
std::optional<FileStatus> TryStatus(const char* path, Links links = Links::kFollow);
// These throw after any failure.
FileStatus StatusOf(const std::string& path);
FileStatus StatusOf(int fd, std::string_view name);
// None for a descriptor that is not open, or that cannot be asked.
std::optional<FileStatus> TryStatus(int fd);

// Of the file system that holds a file. None, with errno set, after any failure.
using FileSystemStatus = struct statvfs;
std::optional<FileSystemStatus> TryFileSystemStatus(const std::string& path);

bool Exists(const std::string& path);  // A dangling link exists.
bool IsDirectory(const std::string& path);
bool IsRegularFile(const std::string& path);
// `rights` is made of R_OK, W_OK and X_OK. False, with errno set, if they are denied.
bool MayAccess(const std::string& path, int rights);

inline bool AreOneFile(const FileStatus& a, const FileStatus& b) {
  return a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}
bool AreOneFile(int fd, int other_fd);

}  // namespace pwb
