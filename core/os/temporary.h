// Temporary files and folders: created exclusively, under names that cannot be foreseen.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/os/fd.h"
#include "core/os/signals.h"

namespace pwb {

struct NewFile {
  Fd fd;  // Open for reading and writing.
  std::string path;
};

// Creates `prefix` followed by six random characters. The file is the caller's to remove.
NewFile CreateUniqueFile(std::string_view prefix, mode_t mode = 0600);

// The same for a folder, open to its owner alone. None, with a Cause, on failure.
std::optional<std::string> TryCreateUniqueDirectory(std::string_view prefix);

// $TMPDIR, or /tmp. Throws, naming TMPDIR, if that is no folder.
std::string TemporaryRoot();

// A file that has no name and so needs no folder and leaves nothing behind.
Fd CreateAnonymousFile();

// Removed on destruction, or if a signal ends the process first.
class TemporaryFile {
 public:
  struct Named {
    std::string path;
  };

  explicit TemporaryFile(std::string_view prefix, mode_t mode = 0600);
  // Takes the place of whatever has that name.
  TemporaryFile(Named name, mode_t mode);
  ~TemporaryFile();

  Fd& fd() { return file_.fd; }
  const std::string& path() const { return file_.path; }
  // The file then stays. Returns false and sets errno on failure.
  bool TryRenameTo(const std::string& path);

 private:
  NewFile file_;
  RemoveOnSignal cleanup_;
};

// A folder in TemporaryRoot(), removed with all that it holds on destruction.
class TemporaryDirectory {
 public:
  explicit TemporaryDirectory(std::string_view stem);
  TemporaryDirectory(const TemporaryDirectory&) = delete;
  TemporaryDirectory& operator=(const TemporaryDirectory&) = delete;
  ~TemporaryDirectory();

  const std::string& path() const { return path_; }

 private:
  std::string path_;
};

}  // namespace pwb
