// fts: a tree of files as an array of arrays.
#pragma once

#include <string>
#include <vector>

#include "applets/awk/data/array.h"
#include "core/os/status.h"

namespace pwb::awk {

// A file is a subarray, under its name, with "path" and with "stat" or "error". A folder is a
// subarray of its entries, and has its own three under ".".
class TreeWalk {
 public:
  // Of WalkFlag.
  explicit TreeWalk(int flags) : flags_(flags) {}

  void AddRoot(const std::string& path, Array& tree);

 private:
  bool Has(int flag) const { return (flags_ & flag) != 0; }
  void Add(const std::string& path, const std::string& name, Array& parent);
  void AddEntries(const std::string& path, const FileStatus& status, Array& folder);
  bool IsToBeEntered(const FileStatus& folder) const;

  int flags_;
  std::vector<FileStatus> ancestors_;  // The folders that are being listed, from the root down.
};

}  // namespace pwb::awk
