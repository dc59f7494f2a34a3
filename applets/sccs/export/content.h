// What git is to hold for a file: its mode and its bytes.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/sccs/history/weave.h"
#include "applets/sccs/store/s_file.h"
#include "core/os/reader.h"

namespace pwb::sccs {

std::string_view GitModeOf(const SFile& file);

// The text of a delta, from its runs. Keywords are expanded if there is a `time_of_get`.
std::string TextOf(const SFile& file, const Delta& delta, const Runs& runs,
                   const std::optional<Date>& time_of_get);

// The delta that the trunk ends with. Null if the history is all branches.
const Delta* LastOfTrunk(const History& history);

// A file that has no history. It may be of any size, so it is read in pieces. The text of a
// symbolic link is its target.
class PlainFile {
 public:
  explicit PlainFile(const std::string& path);

  std::string_view git_mode() const { return git_mode_; }
  uint64_t size() const { return size_; }
  // Empty at the end. Throws if the file has shrunk, so the pieces always add up to size().
  std::string_view NextPiece();

 private:
  std::string_view git_mode_;
  uint64_t size_ = 0;
  std::optional<Reader> reader_;  // None for a link.
  std::string target_;
  bool target_is_read_ = false;
};

}  // namespace pwb::sccs
