// make's view of the file system.
//
// Rule search and $(wildcard) ask about many names that do not exist, which a folder's listing
// answers without a system call. But any command may change any folder, and listing a large one
// again after each command would be quadratic. So after Invalidate a folder answers by asking the
// system for each name, and is listed again only when those calls have cost as much as a listing.
//
// What is kept bears the generation in which it was learnt, and is believed only in that one. With
// the fast paths off no listing is believed at all, and every question goes to the system.
#pragma once

#include <forward_list>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/settings.h"
#include "applets/make/base/words.h"
#include "applets/make/disk/archive.h"
#include "applets/make/disk/file_system.h"
#include "applets/make/disk/file_time.h"
#include "core/base/hash_map.h"

namespace pwb::make {

// Folders are named as FolderOf gives them: with their last slash, or empty for the current one.
class Disk {
 public:
  Disk(FileSystem& files, const Settings& settings)
      : files_(files), keeps_listings_(settings.fast_paths) {}

  // Forgets what may have changed. Call it after a command has run or a file has been written.
  void Invalidate() {
    ++generation_;
    archives_.clear();
  }
  uint64_t generation() const { return generation_; }

  // A dangling link exists. The first may answer from a listing, or make one; the second never
  // does.
  bool Exists(std::string_view path);
  bool AskIfExists(std::string_view path);
  // The paths that match a shell pattern, sorted.
  std::vector<std::string> Glob(std::string_view pattern);
  // The names in a folder, in no order; null if it cannot be read. A missing folder has none.
  // They hold until that folder is asked about again.
  const std::vector<std::string>* List(std::string_view folder);
  // Whether List would cost nothing.
  bool IsListed(std::string_view folder);

  // `name` may be an archive's member, and must be followed by a NUL.
  FileTime TimeOf(std::string_view name) { return FactsOf(name).time; }
  // As TimeOf, for one who also wants the stamp.
  FileFacts FactsOf(std::string_view name);
  // The latest time among a file and the symbolic links that lead to it.
  FileTime TimeWithLinks(std::string path);
  const Archive& ArchiveAt(std::string_view path);
  // Sets the time of a file, which is created if missing, or of an archive's member.
  void Touch(const std::string& name);
  // None if the file is missing. Throws if it cannot be read.
  std::optional<std::string> Read(const std::string& path) { return files_.Read(path); }

  // Is told of a file or folder that is taken for missing only because we may not look at it. As in
  // GNU make, the build goes on. An I/O error, by contrast, throws.
  std::function<void(std::string_view message)> on_out_of_reach;

 private:
  struct Folder {
    uint64_t generation = 0;
    size_t system_calls = 0;  // In this generation.
    bool listed = false;      // Likewise.
    bool readable = true;
    std::vector<std::string> names;  // When not listed, the last listing, as a guide to the size.
    WordSet index;                   // Made on demand.
  };
  struct CachedArchive {
    std::string path;
    Archive archive;
  };

  // Throws unless the file is there or is out of reach.
  FileFacts Examine(const char* path, Links links);
  Folder& CurrentFolder(std::string_view name);
  bool IsKnownToBeMissing(std::string_view folder);
  static void SetListing(Folder& folder, std::vector<std::string> names, bool readable);
  static bool Holds(Folder& folder, std::string_view leaf);
  void ComplainOfUnlisted(const std::string& folder) const;
  void Complain(std::string_view action, std::string_view path, Cause cause) const;
  void TouchMember(const MemberName& name);

  FileSystem& files_;
  bool keeps_listings_;
  uint64_t generation_ = 1;
  StringMap<std::unique_ptr<Folder>> folders_;
  std::forward_list<CachedArchive> archives_;  // Of this generation.
};

}  // namespace pwb::make
