#include "core/os/temporary.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/entropy.h"
#include "core/os/fd.h"
#include "core/os/path.h"

namespace pwb {
namespace {

std::string RandomSuffix() {
  constexpr std::string_view kLetters =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  constexpr size_t kLength = 6;
  uint64_t bits = RandomBits();  // Even if they are guessed, O_EXCL keeps the file ours.
  std::string suffix;
  for (; suffix.size() < kLength; bits /= kLetters.size())
    suffix += kLetters[bits % kLetters.size()];
  return suffix;
}

}  // namespace

NewFile CreateUniqueFile(std::string_view prefix, mode_t mode) {
  constexpr int kAttempts = 1000;
  for (int attempt = 1;; ++attempt) {
    std::string path = Concat(prefix, RandomSuffix());
    if (Fd fd = TryOpen(path, O_RDWR | O_CREAT | O_EXCL, mode))
      return {std::move(fd), std::move(path)};
    const int reason = errno;
    if (reason != EEXIST || attempt == kAttempts) {
      throw Error::System(Concat("cannot create a temporary file in ", DirName(path)),
                          Cause(reason));
    }
  }
}

std::optional<std::string> TryCreateUniqueDirectory(std::string_view prefix) {
  std::string path = Concat(prefix, "XXXXXX");
  if (mkdtemp(path.data()) == nullptr) return std::nullopt;
  return path;
}

std::string TemporaryRoot() {
  const char* const chosen = std::getenv("TMPDIR");
  std::string root = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  if (!IsDirectory(root)) {
    throw Error(
        Concat("no temporary folder: ", root, " is missing; set TMPDIR to a writable folder"));
  }
  return root;
}

Fd CreateAnonymousFile() {
  if (const Fd memory{memfd_create("pwb", MFD_CLOEXEC)}) {
    if (Fd moved{fcntl(memory.get(), F_DUPFD_CLOEXEC, kStandardError + 1)}) return moved;
  }
  TemporaryFile file(JoinPath(TemporaryRoot(), "pwb"));
  return std::move(file.fd());
}

TemporaryFile::TemporaryFile(std::string_view prefix, mode_t mode) {
  const BlockSignals until_registered;
  file_ = CreateUniqueFile(prefix, mode);
  cleanup_.Arm(file_.path);
}

TemporaryFile::TemporaryFile(Named name, mode_t mode) {
  RemoveFile(name.path);
  const BlockSignals until_registered;
  file_ = {Open(name.path, O_RDWR | O_CREAT | O_EXCL, mode), name.path};
  cleanup_.Arm(std::move(name.path));
}

TemporaryFile::~TemporaryFile() {
  if (cleanup_.armed()) TryRemoveFile(file_.path);
}

bool TemporaryFile::TryRenameTo(const std::string& path) {
  if (!TryRenameFile(file_.path, path)) return false;
  cleanup_.Disarm();
  return true;
}

TemporaryDirectory::TemporaryDirectory(std::string_view stem) {
  const std::string prefix = JoinPath(TemporaryRoot(), stem);
  std::optional<std::string> path = TryCreateUniqueDirectory(prefix);
  if (!path) {
    const Cause cause = Cause::Last();
    throw Error::System(Concat("cannot create a temporary folder in ", DirName(prefix)), cause);
  }
  path_ = *std::move(path);
}

TemporaryDirectory::~TemporaryDirectory() { RemoveTree(path_); }

}  // namespace pwb
