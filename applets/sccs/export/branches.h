// SCCS numbers the branches of each file alone. This finds those that are one branch in git.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/sccs/export/timeline.h"
#include "applets/sccs/export/tree.h"

namespace pwb::sccs {

// The names of all branches but the trunk are this and a number.
inline constexpr std::string_view kBranchPrefix = "sccs-";

struct Branches {
  std::vector<std::string> names;   // The trunk is the first.
  std::vector<size_t> of_revision;  // Indexes in `names`.
};

// Revisions that could share a commit within `window` seconds are on one branch.
Branches FindBranches(const Timeline& timeline, const Tree& tree, std::string_view trunk,
                      int64_t window);

}  // namespace pwb::sccs
