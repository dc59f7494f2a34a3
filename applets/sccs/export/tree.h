// Finding the histories of a tree, and the path that each has in git.
#pragma once

#include <string>
#include <vector>

#include "applets/sccs/commands/session.h"

namespace pwb::sccs {

struct TreeFile {
  std::string s_file;
  std::string git_path;  // `a/SCCS/s.f` and `a/s.f` are both `a/f`.
};

// Searches `roots` and all below them. Paths in git start from the folder that they have in
// common. Reports what cannot be searched, and files that git could not hold.
std::vector<TreeFile> FindHistories(Session& session, const std::vector<std::string>& roots);

}  // namespace pwb::sccs
