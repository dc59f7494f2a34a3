// The journal's file, which any number of makes may share.
//
// Every use of it is one short visit under a lock: open, read what others have added, append, and
// close. So nothing is held while a job runs, a kill loses no more than a line, and a file that has
// been removed or replaced is noticed at the next visit. Its second line has a random number, by
// which it is told from the one that we have read.
//
// Once it has doubled since it was last compacted, or shows damage, it is replaced by a compact
// one. No failure here stops a build. It draws one warning, and the journal is not written again.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "applets/make/base/console.h"
#include "applets/make/disk/file_system.h"
#include "applets/make/journal/records.h"

namespace pwb::make {

class Journal {
 public:
  // Calls the Add functions of the records, with `lines` as their last argument.
  using Addition = std::function<void(Records& records, std::string& lines)>;

  Journal(FileSystem& files, Console& console) : files_(files), console_(console) {}

  // Once for each reading of the makefiles. `file` is absolute, or empty for the usual one in
  // `directory`, which is the current one. Nothing is created until there is something to write.
  void Open(const std::string& file, const std::string& directory);
  // Reads what other makes have added.
  void Refresh();
  // The records are brought up to date first, which may move any JobRecord.
  void Write(const Addition& add);
  // As Write, for what is not worth bringing back a journal that a recipe has removed.
  void WriteUnlessRemoved(const Addition& add);
  // At the end of a build that may write.
  void Close();

  Records& records() { return records_; }
  // For a file that this make knows by `path`.
  Entry& EntryOf(std::string_view path);

  // A makefile's recipe may come out otherwise at each reading, so that make would never stop
  // restarting. Hence what was made before a restart is not held to its record after it.
  void NoteMade(const Entry& entry) { made_in_.try_emplace(&entry, openings_); }
  bool WasMadeBeforeRestart(const Entry& entry) const;

 private:
  void Visit(LockedFile::Access access, const std::function<void(LockedFile*)>& work);
  void Tidy();
  void Fail(const Error& error, LockedFile::Access access);
  void CatchUp(LockedFile* file);
  void Forget();
  std::string_view CheckVersion(std::string_view text);
  void NoteDamage();
  void Append(LockedFile& file, const Addition& add);
  bool IsBloated() const;
  void Replace(LockedFile& file);
  std::string RelativeName(std::string_view path) const;

  FileSystem& files_;
  Console& console_;
  std::string path_;
  bool is_named_ = false;  // By the user, who may have named any file at all.
  std::string folder_;     // These two are absolute, and end with a slash.
  std::string directory_;

  Records records_;
  std::string head_;   // The first bytes of the file that the records are from,
  uint64_t size_ = 0;  // and how much of it they have taken in.
  bool is_damaged_ = false;
  bool has_warned_of_damage_ = false;
  bool was_removed_ = false;
  bool has_written_ = false;
  bool has_failed_ = false;
  bool lacks_folder_ = false;  // At the last write. A job may yet make it.

  int openings_ = 0;
  absl::flat_hash_map<const Entry*, int> made_in_;
};

}  // namespace pwb::make
