// Finding the files of a tree, and the path that each has in git.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "applets/sccs/export/ledger.h"

namespace pwb::sccs {

struct TreeFile {
  std::string path;
  std::string git_path;  // The histories `a/SCCS/s.f` and `a/s.f` are both `a/f`.
};

struct Tree {
  std::vector<TreeFile> histories;  // Live and retired. git can hold all their paths at once.
  std::vector<TreeFile> others;     // Regular files and links.
};

// Searches `roots` and all below them. Paths in git start from the folder that they have in
// common. Whatever is not in the result has been entered in the ledger.
Tree FindFiles(const Session& session, Ledger& ledger, const std::vector<std::string>& roots);

// The paths of files that are to be in one tree of git.
class GitPaths {
 public:
  // Throws if git allows no such name, or the path is not free.
  void Claim(const std::string& path);
  // Whether the path is taken, or would make one name both a file and a folder.
  bool Collides(const std::string& path) const;

 private:
  std::set<std::string> taken_;
};

}  // namespace pwb::sccs
