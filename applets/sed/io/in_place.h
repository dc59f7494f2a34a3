#pragma once

#include <string>
#include <string_view>

#include "core/os/atomic_file.h"

namespace pwb::sed {

// A file's new text, for -i. Until Commit, and if that fails, the file is as it was.
class InPlaceEdit {
 public:
  // Throws unless `path` is a regular file. An empty `suffix` keeps no backup.
  InPlaceEdit(const std::string& path, std::string_view suffix);

  Writer& out() { return replacement_.out(); }
  void Commit() { replacement_.Commit(backup_path_); }

 private:
  AtomicFile replacement_;
  std::string backup_path_;
};

}  // namespace pwb::sed
