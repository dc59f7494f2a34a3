#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/io/temporary.h"
#include "core/io/writer.h"

namespace pwb {

struct ReplaceOptions {
  // Exact permissions. By default the old file's are kept, and a new file's follow the umask.
  std::optional<mode_t> mode{};
  // Sync the file and then its folder, so that the replacement also survives a power failure.
  bool durable = false;
  // Replace the file that a symbolic link names, rather than the link.
  bool follow_links = true;
};

// Writes a file beside `path` and renames it into place on Commit. Until then, and after any
// failure or signal, the old file is whole and nothing else remains. A path that names a device
// or a pipe cannot be replaced, and is written directly.
class AtomicFile {
 public:
  explicit AtomicFile(const std::string& path, ReplaceOptions options = {});

  Writer& out() { return *writer_; }
  // Everything that can fail but the rename. Outputs that belong together are all finished
  // before the first is committed.
  void Finish();
  void Commit();

 private:
  std::string path_;
  bool durable_;
  bool finished_ = false;
  std::optional<TemporaryFile> temporary_;
  std::optional<Writer> writer_;
};

void ReplaceFile(const std::string& path, std::string_view contents, ReplaceOptions options = {});

// Waits until what was written to `fd` is on the disk.
void SyncDescriptor(int fd, std::string_view name);
// Makes a rename or removal of `path` durable.
void SyncDirectoryOf(const std::string& path);

}  // namespace pwb
