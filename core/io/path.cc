#include "core/io/path.h"

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/scope_exit.h"

namespace pwb {
namespace {

std::optional<std::string> TakeMallocedString(char* text) {
  if (text == nullptr) return std::nullopt;
  const ScopeExit release([text] { std::free(text); });
  return text;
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
  std::optional<std::string> path = TakeMallocedString(getcwd(nullptr, 0));
  if (!path) throw Error::FromErrno("current directory", errno);
  return *std::move(path);
}

std::optional<std::string> RealPath(const std::string& path) {
  return TakeMallocedString(realpath(path.c_str(), nullptr));
}

std::optional<std::string> ReadLink(const std::string& path) {
  std::array<char, PATH_MAX> target;
  const ssize_t size = readlink(path.c_str(), target.data(), target.size());
  if (size < 0) return std::nullopt;
  return std::string(target.data(), static_cast<size_t>(size));
}

bool Exists(const std::string& path) {
  struct stat status {};
  return lstat(path.c_str(), &status) == 0;
}

bool IsDirectory(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode);
}

std::optional<std::vector<std::string>> ListDirectory(const std::string& path) {
  DIR* const directory = opendir(path.c_str());
  if (directory == nullptr) return std::nullopt;
  const ScopeExit release([directory] { closedir(directory); });
  std::vector<std::string> names;
  while (const dirent* entry = readdir(directory)) {
    const std::string_view name = entry->d_name;
    if (name != "." && name != "..") names.emplace_back(name);
  }
  return names;
}

void MakeDirectories(const std::string& path) {
  size_t slash = 0;
  do {
    slash = path.find('/', slash + 1);
    const std::string prefix = path.substr(0, slash);
    if (mkdir(prefix.c_str(), 0777) == 0) continue;
    const int reason = errno == EEXIST ? ENOTDIR : errno;
    if (!IsDirectory(prefix)) throw Error::FromErrno(prefix, reason);
  } while (slash != std::string::npos);
}

void RemoveTree(const std::string& path) {
  struct stat status {};
  if (lstat(path.c_str(), &status) != 0) return;
  if (!S_ISDIR(status.st_mode)) {
    unlink(path.c_str());
    return;
  }
  chmod(path.c_str(), S_IRWXU);
  if (const auto names = ListDirectory(path)) {
    for (const std::string& name : *names) RemoveTree(JoinPath(path, name));
  }
  rmdir(path.c_str());
}

}  // namespace pwb
