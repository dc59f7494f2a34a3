#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/os/atomic_file.h"

namespace pwb::sccs {

// The next contents of an s-file or p-file, written in full under the name that SCCS reserves for
// them, and ready to commit. The caller holds the Lock, which makes that name its own.
class StagedFile {
 public:
  enum class Sync { kNo, kYes };

  // `mode` is for a file that is new, before the umask.
  StagedFile(const std::string& path, std::string staging_path, mode_t mode,
             std::span<const std::string_view> contents, Sync sync);

  void Commit() { file_.Commit(); }

 private:
  AtomicFile file_;
};

}  // namespace pwb::sccs
