// The one way in which pwb replaces a file.
//
// The new text is written to a staging file beside the old one. That gets the old file's owner,
// mode, access list and extended attributes, and is then renamed over it. Until then, and after any
// failure or signal, the old file is whole and nothing else remains.
//
// Some files can be written but not replaced: one that is bind-mounted, as /etc/hosts is in a
// container; one in a folder that we may not change; and one whose owner or attributes we may not
// give to another file. Their new text is made whole first, in memory if need be, and is then
// copied in (see overwrite.h). A device or a pipe is simply written.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/os/access.h"
#include "core/os/status.h"
#include "core/os/temporary.h"
#include "core/os/writer.h"

namespace pwb {

struct ReplaceOptions {
  // The permissions of a new file, before the umask.
  mode_t mode = 0666;
  // Whether the file is new even where there is an old one, and so takes nothing over from it.
  bool starts_afresh = false;
  // Sync the file and then its folder, so that the replacement also survives a power failure.
  bool durable = false;
  // With kKeep, a symbolic link is itself replaced, and its target is left alone.
  Links links = Links::kFollow;
  // By default the staging file has a random name. One that is given must be the caller's alone,
  // and is used again, so that even SIGKILL leaves nothing for good.
  std::string staging_path{};
};

class AtomicFile {
 public:
  explicit AtomicFile(const std::string& path, ReplaceOptions options = {});

  Writer& out() { return *writer_; }
  // Everything that can fail before the old file is touched. Outputs that belong together are all
  // finished before the first is committed.
  void Finish();
  // If `backup_path` is given, the old file is also kept under that name.
  void Commit(const std::string& backup_path = "");

 private:
  bool is_staged() const { return staging_ || in_memory_; }
  void CreateStagingFile();
  bool TryOpenOldFile();
  bool TryLinkBackup(const std::string& backup_path) const;
  void CopyBackup(const std::string& backup_path) const;
  bool TryRename();
  void CopyIn();

  std::string path_;  // With links followed, if they are.
  ReplaceOptions options_;
  std::optional<FileStatus> old_;
  std::string model_path_;  // The file whose access the new one gets; empty if there is none.
  std::optional<FileStatus> model_;
  std::optional<TemporaryFile> staging_;
  Fd in_memory_;  // Stands in for the staging file, where none can be made.
  Fd old_file_;   // Open once it is known that the text will be copied in.
  std::optional<Writer> writer_;
  bool finished_ = false;
};

void ReplaceFile(const std::string& path, std::string_view contents, ReplaceOptions options = {});

}  // namespace pwb
