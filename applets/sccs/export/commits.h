// SCCS versions each file alone. This finds the deltas that were made together.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "applets/sccs/history/sid.h"

namespace pwb::sccs {

// A delta of one file.
struct Revision {
  size_t file;  // The exporter's own number for it.
  Sid sid;
  // An earlier revision, by index: the one before on this line, or what the branch starts from.
  std::optional<size_t> previous;
  int64_t time;  // Seconds since 1970.
  int utc_offset;
  std::string user;
  std::string comment;
  std::string mrs;
};

struct Commit {
  Sid line;  // R.L.B, or empty for the trunk. Branches of one number are one branch in git.
  std::vector<size_t> revisions;
  std::optional<size_t> parent;  // An earlier commit, by index.
};

// Joins revisions of different files that have one line, user and comment, each within `window`
// seconds of the last. Every file keeps its own order, whatever its dates say.
std::vector<Commit> GroupIntoCommits(const std::vector<Revision>& revisions, int64_t window);

}  // namespace pwb::sccs
