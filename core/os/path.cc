#include "core/os/path.h"

#include <absl/cleanup/cleanup.h>
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/retry.h"

namespace pwb {
namespace {

// Retry, for a function that fails by returning null.
template <typename Call>
auto RetryForPointer(Call call) {
  for (;;) {
    errno = 0;
    auto* const result = call();
    if (result != nullptr || errno != EINTR) return result;
  }
}

std::optional<std::string> TakeMallocedString(char* text) {
  if (text == nullptr) return std::nullopt;
  const absl::Cleanup release([text] { std::free(text); });
  return text;
}

// Adds names until the end or a failure. Returns the reason for that, or 0.
int ReadNames(const std::string& path, Dots dots, std::vector<std::string>& names) {
  DIR* const directory = RetryForPointer([&] { return opendir(path.c_str()); });
  if (directory == nullptr) return errno;
  const absl::Cleanup release([directory] { closedir(directory); });
  while (const dirent* entry = RetryForPointer([&] { return readdir(directory); })) {
    const std::string_view name = entry->d_name;
    if (dots == Dots::kListed || (name != "." && name != "..")) names.emplace_back(name);
  }
  return errno;
}

}  // namespace

std::string_view BaseName(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::string_view DirName(std::string_view path) {
  const size_t slash = path.rfind('/');
  if (slash == std::string_view::npos) return ".";
  return path.substr(0, slash == 0 ? 1 : slash);
}

std::string JoinPath(std::string_view directory, std::string_view name) {
  if (directory.empty() || name.starts_with('/')) return std::string(name);
  return Concat(directory, directory.ends_with('/') ? "" : "/", name);
}

std::string CurrentDirectory() {
  std::optional<std::string> path =
      TakeMallocedString(RetryForPointer([] { return getcwd(nullptr, 0); }));
  if (!path) throw Error::System("current directory", Cause::Last());
  return *std::move(path);
}

std::optional<std::string> RealPath(const std::string& path) {
  char* const real = RetryForPointer([&] { return realpath(path.c_str(), nullptr); });
  if (real == nullptr) ThrowUnlessOutOfReach(path);
  return TakeMallocedString(real);
}

std::optional<std::string> ReadLink(const std::string& path) {
  std::array<char, PATH_MAX> target;
  const ssize_t size = Retry([&] { return readlink(path.c_str(), target.data(), target.size()); });
  if (size >= 0) return std::string(target.data(), static_cast<size_t>(size));
  ThrowUnlessOutOfReach(path);
  return std::nullopt;
}

std::optional<std::vector<std::string>> ListDirectory(const std::string& path, Dots dots) {
  std::vector<std::string> names;
  const int reason = ReadNames(path, dots, names);
  if (reason == 0) return names;
  if (!names.empty() || !Cause(reason).is_out_of_reach()) throw Error::System(path, Cause(reason));
  errno = reason;
  return std::nullopt;
}

std::string FollowLinks(std::string path) {
  constexpr int kMostLinks = 40;  // As in the kernel.
  for (int links = 0; links < kMostLinks; ++links) {
    const std::optional<std::string> target = ReadLink(path);
    if (!target) return path;
    path = JoinPath(path.substr(0, path.rfind('/') + 1), *target);
  }
  throw Error::System(path, Cause(ELOOP));
}

bool TryChangeDirectory(const std::string& path) {
  return Retry([&] { return chdir(path.c_str()); }) == 0;
}

bool TryRenameFile(const std::string& from, const std::string& to) {
  return Retry([&] { return std::rename(from.c_str(), to.c_str()); }) == 0;
}

bool TryRemoveFile(const std::string& path) {
  return Retry([&] { return unlink(path.c_str()); }) == 0;
}

bool TryMakeLink(const std::string& target, const std::string& path) {
  return Retry([&] { return symlink(target.c_str(), path.c_str()); }) == 0;
}

bool TryMakeDirectory(const std::string& path) {
  return Retry([&] { return mkdir(path.c_str(), 0777); }) == 0;
}

bool TryMakeFifo(const std::string& path) {
  return Retry([&] { return mkfifo(path.c_str(), 0600); }) == 0;
}

bool TryTouch(const std::string& path) {
  return Retry([&] { return utimensat(AT_FDCWD, path.c_str(), nullptr, 0); }) == 0;
}

void RemoveFile(const std::string& path) {
  if (!TryRemoveFile(path) && errno != ENOENT) throw Error::System(path, Cause::Last());
}

void MakeDirectories(const std::string& path) {
  size_t slash = 0;
  do {
    slash = path.find('/', slash + 1);
    const std::string prefix = path.substr(0, slash);
    if (TryMakeDirectory(prefix)) continue;
    const int reason = errno == EEXIST ? ENOTDIR : errno;
    if (!IsDirectory(prefix)) throw Error::System(prefix, Cause(reason));
  } while (slash != std::string::npos);
}

void RemoveTree(const std::string& path) {
  const std::optional<FileStatus> status = TryStatus(path.c_str(), Links::kKeep);
  if (!status) return;
  if (!S_ISDIR(status->st_mode)) {
    TryRemoveFile(path);
    return;
  }
  Retry([&] { return chmod(path.c_str(), S_IRWXU); });
  std::vector<std::string> names;
  ReadNames(path, Dots::kLeftOut, names);
  for (const std::string& name : names) RemoveTree(JoinPath(path, name));
  Retry([&] { return rmdir(path.c_str()); });
}

}  // namespace pwb
