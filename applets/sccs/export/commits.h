// SCCS versions each file alone. This finds the deltas that were made together.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "applets/sccs/export/branches.h"
#include "applets/sccs/export/timeline.h"

namespace pwb::sccs {

struct Commit {
  size_t branch;  // Index in Branches::names.
  std::vector<size_t> revisions;
  std::optional<size_t> parent;  // An earlier commit, by index.
};

// Joins revisions of different files that have one branch, user and comment, each within `window`
// seconds of the last. Every file keeps its own order, whatever its dates say.
std::vector<Commit> GroupIntoCommits(const Timeline& timeline, const Branches& branches,
                                     int64_t window);

}  // namespace pwb::sccs
