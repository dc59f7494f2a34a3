// A history on disk.
#pragma once

#include <string>
#include <string_view>

#include "applets/sccs/base/lines.h"
#include "applets/sccs/history/archive.h"
#include "applets/sccs/store/file_contents.h"
#include "applets/sccs/store/file_names.h"
#include "applets/sccs/store/staged_file.h"
#include "core/base/error.h"

namespace pwb::sccs {

// What %M% stands for.
std::string ModuleName(const History& history, const FileNames& names);

// Writes and syncs the x-file. The caller holds the Lock.
StagedFile StageSFile(const FileNames& names, mode_t mode, std::string_view header, Pieces body);

class SFile {
 public:
  explicit SFile(const FileNames& names)
      : names_(names), contents_(names.s_file()), archive_(ParseArchive(contents_.bytes())) {}

  const FileNames& names() const { return names_; }
  const FileStatus& status() const { return contents_.status(); }
  const Archive& archive() const { return archive_; }
  const History& history() const { return archive_.history; }
  History& history() { return archive_.history; }

  std::string module() const { return ModuleName(history(), names_); }
  bool executable() const;

  void RequireSingleLink() const;
  void RequireChecksum() const;
  void RequireOwnFormat() const;

  // The file with the history as it now is, and `body`.
  StagedFile Stage(Pieces body) const;
  StagedFile Stage(std::string_view header, Pieces body) const;

 private:
  FileNames names_;
  FileContents contents_;
  Archive archive_;
};

Error WrongChecksum();

}  // namespace pwb::sccs
