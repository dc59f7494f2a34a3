#include "applets/sccs/export/tree.h"

#include <set>

#include "applets/sccs/base/faults.h"
#include "core/base/cause.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

constexpr std::string_view kHistoryFolderName = "SCCS";

// The absolute folder whose working files belong to `root`, with a final slash.
std::string WorkingFolder(const std::string& root) {
  std::string_view given = root;
  while (given.size() > 1 && given.ends_with('/')) given.remove_suffix(1);
  if (!IsDirectory(root)) given = DirName(given);
  if (BaseName(given) == kHistoryFolderName) given = DirName(given);  // It may be a link.
  const std::optional<std::string> folder = RealPath(std::string(given));
  if (!folder || !Exists(root)) throw Error::System(root, Cause::Last());
  return JoinPath(*folder, "");
}

std::string CommonFolder(const std::vector<std::string>& folders) {
  std::string common = folders.front();
  for (const std::string& folder : folders) {
    while (!folder.starts_with(common)) common.resize(common.rfind('/', common.size() - 2) + 1);
  }
  return common;
}

bool GitRefuses(std::string_view path) {
  return std::ranges::any_of(Split(path, '/'), [](std::string_view component) {
    const std::string name = InLowerCase(component);
    return name == "." || name == ".." || name == ".git";
  });
}

class TreeWalker {
 public:
  explicit TreeWalker(Session& session) : session_(session) {}

  // `git_folder` is empty or ends with a slash.
  void Visit(const std::string& path, const std::string& git_folder) {
    session_.Attempt(path, [&] {
      if (IsDirectory(path)) {
        Search(path, git_folder);
      } else {
        Add(path, git_folder);
      }
    });
  }

  std::vector<TreeFile> TakeFiles() { return std::move(files_); }

 private:
  void Search(const std::string& folder, const std::string& git_folder) {
    if (!searched_.insert(RealPath(folder).value_or(folder)).second) return;
    for (const std::string& path : ListWithPrefix(folder, "")) {
      const std::string_view name = BaseName(path);
      if (!IsDirectory(path)) {
        if (IsSFileName(name)) Visit(path, git_folder);
      } else if (name == kHistoryFolderName) {
        Visit(path, git_folder);  // Workspaces share histories by linking this folder.
      } else if (ReadLink(path)) {
        session_.Warn(path, Describe(Fault::kNotExported, "a link to a folder"));
      } else if (name != ".git") {
        Visit(path, Concat(git_folder, name, '/'));
      }
    }
  }

  void Add(const std::string& path, const std::string& git_folder) {
    const std::string git_path = git_folder + FileNames(path).g_file();
    if (GitRefuses(git_path)) Fail(Fault::kNotExported, "git allows no such name");
    if (Collides(git_path)) Fail(Fault::kNotExported, Concat("another history has ", git_path));
    taken_.insert(git_path);
    files_.push_back({path, git_path});
  }

  // Whether the path is taken, or would make one name both a file and a folder.
  bool Collides(const std::string& path) const {
    for (size_t end = path.size(); end != std::string::npos; end = path.rfind('/', end - 1)) {
      if (taken_.contains(path.substr(0, end))) return true;
    }
    const auto below = taken_.lower_bound(path + '/');
    return below != taken_.end() && below->starts_with(path + '/');
  }

  Session& session_;
  std::set<std::string> searched_;
  std::set<std::string> taken_;
  std::vector<TreeFile> files_;
};

}  // namespace

std::vector<TreeFile> FindHistories(Session& session, const std::vector<std::string>& roots) {
  std::vector<std::string> folders(roots.size());
  std::ranges::transform(roots, folders.begin(), WorkingFolder);
  const size_t common_size = CommonFolder(folders).size();
  TreeWalker walker(session);
  for (size_t i = 0; i < roots.size(); ++i) walker.Visit(roots[i], folders[i].substr(common_size));
  return walker.TakeFiles();
}

}  // namespace pwb::sccs
