// The steps come in an order in which none undoes or forbids a later one, and in which the file is
// never open to more users than it will be at the end:
//
//   1. Extended attributes, while the file is still ours and writable.
//   2. The owner and group. Changing them drops the set-id bits.
//   3. The access list. One that the file took from its folder's default list is removed.
//   4. The mode. On a file with a list, its group bits are the list's mask.
#include "core/os/access.h"

#include <sys/xattr.h>
#include <unistd.h>

#include <algorithm>

#include "core/base/error.h"
#include "core/os/retry.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

constexpr const char* kAccessList = "system.posix_acl_access";

// These vouch for the old contents, and the kernel drops or remakes them on any write.
constexpr std::string_view kTiedToContents[] = {"security.capability", "security.evm",
                                                "security.ima"};

bool MeansUnsupported(int error_number) {
  return error_number == EOPNOTSUPP || error_number == ENOSYS;
}

// EINVAL is the answer for a user who has no number in this container.
bool MeansRefused(int error_number) {
  return MeansUnsupported(error_number) || error_number == EPERM || error_number == EACCES ||
         error_number == EINVAL;
}

// Returns false if the call was refused. Any other failure throws.
template <typename Call>
bool Attempt(std::string_view name, Call call) {
  if (Retry(call) != -1) return true;
  if (MeansRefused(errno)) return false;
  throw Error::System(name, Cause::Last());
}

// `read` is listxattr or getxattr, which tell the size if given no room. None, with errno set, if
// it fails.
template <typename Read>
std::optional<std::string> ReadSized(Read read) {
  for (;;) {
    ssize_t size = Retry([&] { return read(nullptr, 0); });
    if (size < 0) return std::nullopt;
    std::string value(static_cast<size_t>(size), '\0');
    if (size > 0) size = Retry([&] { return read(value.data(), value.size()); });
    if (size >= 0) return value.substr(0, static_cast<size_t>(size));
    if (errno != ERANGE) return std::nullopt;  // ERANGE: it has just grown.
  }
}

std::vector<std::string> AttributeNames(const std::string& path) {
  const std::optional<std::string> list =
      ReadSized([&](char* room, size_t size) { return listxattr(path.c_str(), room, size); });
  if (!list && !MeansUnsupported(errno)) throw Error::System(path, Cause::Last());
  if (!list) return {};
  std::vector<std::string> names;
  for (const std::string_view name : Split(*list, '\0')) {
    if (!name.empty()) names.emplace_back(name);
  }
  return names;
}

// None if we may not read it.
std::optional<std::string> ReadAttribute(const std::string& path, const char* name) {
  std::optional<std::string> value =
      ReadSized([&](char* room, size_t size) { return getxattr(path.c_str(), name, room, size); });
  if (!value && errno != ENODATA && !MeansRefused(errno)) throw Error::System(path, Cause::Last());
  return value;
}

bool TrySetAttribute(int fd, const char* name, std::string_view value, std::string_view path) {
  return Attempt(path, [&] { return fsetxattr(fd, name, value.data(), value.size(), 0); });
}

// A list is a header and then entries, each of which starts with a tag and some rights, as
// little-endian numbers of 16 bits. As in SafeMode, the owning group and `other` keep only the
// rights that no group was denied.
void NarrowForAnotherGroup(std::string& list) {
  constexpr size_t kHeaderSize = 4;
  constexpr size_t kEntrySize = 8;
  constexpr size_t kRightsOffset = 2;
  enum Tag : char { kOwningGroup = 0x04, kNamedGroup = 0x08, kMask = 0x10, kOther = 0x20 };
  char common = S_IRWXO;
  for (size_t at = kHeaderSize; at + kEntrySize <= list.size(); at += kEntrySize) {
    if ((list[at] & (kOwningGroup | kNamedGroup | kMask | kOther)) != 0)
      common = static_cast<char>(common & list[at + kRightsOffset]);
  }
  for (size_t at = kHeaderSize; at + kEntrySize <= list.size(); at += kEntrySize) {
    if (list[at] == kOwningGroup || list[at] == kOther) list[at + kRightsOffset] = common;
  }
}

bool CopyAccessList(const std::string& old_path, int fd, bool has_same_group) {
  std::optional<std::string> list = ReadAttribute(old_path, kAccessList);
  if (list && !has_same_group) NarrowForAnotherGroup(*list);
  return list && TrySetAttribute(fd, kAccessList, *list, old_path);
}

void RemoveAccessList(int fd, std::string_view name) {
  if (Retry([&] { return fremovexattr(fd, kAccessList); }) == 0) return;
  if (errno != ENODATA && !MeansRefused(errno)) throw Error::System(name, Cause::Last());
}

// Only root may give a file away, but anybody may choose among their own groups. Returns the
// status that results.
FileStatus CopyOwner(const FileStatus& old, int fd, std::string_view name) {
  const FileStatus made = StatusOf(fd, name);
  if (made.st_uid == old.st_uid && made.st_gid == old.st_gid) return made;
  if (!Attempt(name, [&] { return fchown(fd, old.st_uid, old.st_gid); }))
    Attempt(name, [&] { return fchown(fd, made.st_uid, old.st_gid); });
  return StatusOf(fd, name);
}

// With another group, users move between `group` and `other` in both directions, so each class
// keeps only the rights that both had.
mode_t SafeMode(const FileStatus& old, const FileStatus& made) {
  constexpr int kGroupShift = 3;
  mode_t mode = old.st_mode & kPermissionBits;
  if (made.st_uid != old.st_uid) mode &= ~S_ISUID;
  if (made.st_gid == old.st_gid) return mode;
  const mode_t common = mode & (mode >> kGroupShift) & S_IRWXO;
  return (mode & ~(S_ISGID | S_IRWXG | S_IRWXO)) | common << kGroupShift | common;
}

}  // namespace

bool TrySetMode(int fd, mode_t mode, std::string_view name) {
  return Attempt(name, [&] { return fchmod(fd, mode); });
}

mode_t AfterUmask(mode_t mode) {
  const mode_t mask = umask(0);
  umask(mask);
  return mode & ~mask;
}

Likeness CopyAccess(const std::string& old_path, const FileStatus& old, int fd) {
  const std::vector<std::string> names = AttributeNames(old_path);
  bool is_exact = true;
  for (const std::string& name : names) {
    if (name == kAccessList || std::ranges::count(kTiedToContents, name) > 0) continue;
    const std::optional<std::string> value = ReadAttribute(old_path, name.c_str());
    is_exact &= value && TrySetAttribute(fd, name.c_str(), *value, old_path);
  }

  const FileStatus made = CopyOwner(old, fd, old_path);
  const bool has_same_group = made.st_gid == old.st_gid;
  is_exact &= has_same_group && made.st_uid == old.st_uid;

  mode_t mode = SafeMode(old, made);
  if (std::ranges::count(names, kAccessList) == 0) {
    RemoveAccessList(fd, old_path);
  } else if (CopyAccessList(old_path, fd, has_same_group)) {
    mode = (mode & ~kAccessBits) | (StatusOf(fd, old_path).st_mode & kAccessBits);
  } else {
    mode &= S_IRWXU;  // The list may have denied somebody what any wider mode would grant.
    is_exact = false;
  }

  // A file system without modes refuses, or agrees and does nothing. It may give all files one.
  TrySetMode(fd, mode, old_path);
  is_exact &= StatusOf(fd, old_path).st_mode == old.st_mode;
  return is_exact ? Likeness::kExact : Likeness::kNarrower;
}

}  // namespace pwb
