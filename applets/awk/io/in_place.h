// -i inplace: while a file is read, standard output goes to its replacement.
//
// A command that is started meanwhile writes there too, and may do so long after the file has been
// read: `print | "sort"` writes nothing until it is closed. Such a replacement waits for its
// commands, so that the old file is never exchanged for one that is still incomplete.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "applets/awk/io/streams.h"
#include "core/os/atomic_file.h"

namespace pwb::awk {

// What has not been committed when it is destroyed is dropped, and those files stay as they were.
class InPlaceEdits {
 public:
  explicit InPlaceEdits(Streams& streams) : streams_(streams) {}

  // For before `path` is opened. A second edit of a file must start from the result of the first.
  void CommitEditOf(const std::string& path);
  void Begin(const std::string& path);
  bool is_editing() const { return current_.file != nullptr; }
  bool empty() const { return !is_editing() && ended_.empty(); }
  // Each ends the current edit. An empty suffix keeps no backup.
  void End(std::string_view backup_suffix);
  void Cancel();

  // Commits every edit that has ended and that no command writes to any more.
  void CommitReady();

 private:
  struct Edit {
    std::unique_ptr<AtomicFile> file;
    std::string path;
    std::string backup_path;
  };

  template <typename Test>
  void CommitIf(Test is_due);

  Streams& streams_;
  Edit current_;
  std::vector<Edit> ended_;
};

}  // namespace pwb::awk
