#pragma once

#include <string>
#include <string_view>

#include "core/io/atomic_file.h"

namespace pwb::sed {

// A file's new text, for -i. Until Commit, and if that fails, the file is as it was.
class InPlaceEdit {
 public:
  // Throws unless `path` is a regular file. An empty `suffix` keeps no backup.
  InPlaceEdit(const std::string& path, std::string_view suffix, bool follows_links);

  Writer& out() { return replacement_.out(); }
  void Commit();

 private:
  void MakeBackup() const;

  std::string path_;
  std::string_view suffix_;
  AtomicFile replacement_;
};

}  // namespace pwb::sed
