#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/process/signals.h"

namespace pwb::sccs {

// The permissions that the umask leaves of `mode`.
mode_t AfterUmask(mode_t mode);
// A file that is absent already is no error.
void RemoveFile(const std::string& path);

// The next contents of an s-file or p-file, written in full under the name that SCCS reserves for
// them. Unlike AtomicFile's random name, that one is reused, so even SIGKILL leaves nothing for
// good. The caller holds the Lock.
class StagedFile {
 public:
  enum class Sync { kNo, kYes };

  StagedFile(std::string path, std::string staging_path, mode_t mode,
             std::span<const std::string_view> contents, Sync sync);
  ~StagedFile();

  void Commit();

 private:
  void Write(mode_t mode, std::span<const std::string_view> contents);

  std::string path_;
  std::string staging_path_;
  Sync sync_;
  RemoveOnSignal cleanup_;
};

}  // namespace pwb::sccs
