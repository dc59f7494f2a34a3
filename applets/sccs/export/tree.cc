#include "applets/sccs/export/tree.h"

#include "applets/sccs/base/faults.h"
#include "core/base/cause.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

constexpr std::string_view kHistoryFolderName = "SCCS";

std::string_view WithoutFinalSlashes(std::string_view path) {
  while (path.size() > 1 && path.ends_with('/')) path.remove_suffix(1);
  return path;
}

bool IsHistoryFolder(std::string_view folder) {
  return BaseName(WithoutFinalSlashes(folder)) == kHistoryFolderName;
}

// The absolute folder whose working files belong to `root`, with a final slash.
std::string WorkingFolder(const std::string& root) {
  std::string_view given = WithoutFinalSlashes(root);
  if (!IsDirectory(root)) given = DirName(given);
  if (IsHistoryFolder(given)) given = DirName(given);  // It may be a link.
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

// A source file may well be called s.h, but not in a folder of histories. What cannot be read is
// taken for a history, so that its loss is an error.
bool IsHistory(const std::string& path, bool among_histories) {
  if (!IsSFileName(path) && !IsRetiredName(path)) return false;
  if (among_histories) return true;
  const Fd file = TryOpen(path, O_RDONLY | O_NONBLOCK);
  if (!file) return true;
  return S_ISREG(StatusOf(file.get(), path).st_mode) &&
         StartsAsArchive(ReadAt(file.get(), 0, kMagicSize, path));
}

// Whether it is the p-, q-, x- or z-file of a history.
bool IsBesideHistory(const std::string& path) {
  const std::string_view name = BaseName(path);
  if (name.size() <= 2 || name[1] != '.' || !Contains("pqxz", name[0])) return false;
  const std::string s_file = JoinPath(DirName(path), Concat('s', name.substr(1)));
  return IsRegularFile(s_file) && IsHistory(s_file, false);
}

// As in `sccs export >stream 2>log`.
bool IsOwnOutput(const FileStatus& file) {
  const auto is_written_by = [&](int fd) {
    const std::optional<FileStatus> output = TryStatus(fd);
    return output && AreOneFile(file, *output);
  };
  return is_written_by(kStandardOutput) || is_written_by(kStandardError);
}

class TreeWalker {
 public:
  TreeWalker(const Session& session, Ledger& ledger) : session_(session), ledger_(ledger) {}

  // Here and below, `git_folder` is empty or ends with a slash.
  void VisitRoot(const std::string& path, const std::string& git_folder) {
    ledger_.Attempt(
        path, [&] { IsDirectory(path) ? Search(path, git_folder) : AddHistory(path, git_folder); });
  }

  // Retired histories come last, so that live ones have the first claim to a name.
  Tree Finish() && {
    for (TreeFile& file : retired_) ledger_.Attempt(file.path, [&] { PlaceRetired(file); });
    return std::move(tree_);
  }

 private:
  void Search(const std::string& folder, const std::string& git_folder) {
    const std::string real = RealPath(folder).value_or(folder);
    if (std::ranges::count(ancestors_, real) > 0)
      return ledger_.Omit(folder, "a link to a folder that it is in");
    if (!searched_.insert(Concat(real, '\0', git_folder)).second) return;  // Roots may overlap.
    const std::vector<std::string> paths = ListWithPrefix(folder, "");
    const bool among_histories = IsHistoryFolder(folder) || IsHistoryFolder(real);
    ancestors_.push_back(real);
    for (const std::string& path : paths)
      ledger_.Attempt(path, [&] { Visit(path, git_folder, among_histories); });
    ancestors_.pop_back();
  }

  void Visit(const std::string& path, const std::string& git_folder, bool among_histories) {
    const std::string_view name = BaseName(path);
    const std::optional<FileStatus> status = FindStatus(path, Links::kKeep);
    if (!status) throw Error::System(path, Cause::Last());
    // Workspaces share histories by linking this folder.
    if (name == kHistoryFolderName && IsDirectory(path)) return Search(path, git_folder);
    if (name == ".git") return ledger_.Omit(path, "it is git's own");
    if (S_ISDIR(status->st_mode)) return Search(path, Concat(git_folder, name, '/'));
    if (IsHistory(path, among_histories)) return AddHistory(path, git_folder);
    const std::string_view within = among_histories ? "SCCS/" : "";
    AddOther({path, Concat(git_folder, within, name)}, *status);
  }

  void AddHistory(const std::string& path, const std::string& git_folder) {
    TreeFile file{path, git_folder + FileNames::OfLiveOrRetired(path).g_file()};
    if (IsRetiredName(path)) return retired_.push_back(std::move(file));
    paths_.Claim(file.git_path);
    tree_.histories.push_back(std::move(file));
  }

  void PlaceRetired(TreeFile& file) {
    if (paths_.Collides(file.git_path)) {
      file.git_path += ".retired";
      session_.Warn(file.path, Describe(Fault::kRetiredAs, file.git_path));
    }
    paths_.Claim(file.git_path);
    tree_.histories.push_back(file);
  }

  void AddOther(TreeFile file, const FileStatus& status) {
    if (!S_ISREG(status.st_mode) && !S_ISLNK(status.st_mode))
      return ledger_.Omit(file.path, "it is not a regular file");
    if (IsOwnOutput(status)) return ledger_.Omit(file.path, "it is this export's output");
    if (IsBesideHistory(file.path)) {
      const bool lists_edits = BaseName(file.path).starts_with('p');
      return ledger_.Omit(file.path, lists_edits ? "it lists open edits, which no delta holds"
                                                 : "it is a lock or a scratch file");
    }
    tree_.others.push_back(std::move(file));
  }

  const Session& session_;
  Ledger& ledger_;
  std::vector<std::string> ancestors_;  // The real paths of the folders that are being searched.
  std::set<std::string> searched_;      // Each real path, with its path in git.
  std::vector<TreeFile> retired_;
  GitPaths paths_;
  Tree tree_;
};

}  // namespace

Tree FindFiles(const Session& session, Ledger& ledger, const std::vector<std::string>& roots) {
  std::vector<std::string> folders(roots.size());
  std::ranges::transform(roots, folders.begin(), WorkingFolder);
  const size_t common_size = CommonFolder(folders).size();
  TreeWalker walker(session, ledger);
  for (size_t i = 0; i < roots.size(); ++i)
    walker.VisitRoot(roots[i], folders[i].substr(common_size));
  return std::move(walker).Finish();
}

void GitPaths::Claim(const std::string& path) {
  if (GitRefuses(path)) Fail(Fault::kNotExported, "git allows no such name");
  if (Collides(path)) Fail(Fault::kNotExported, Concat("another history has ", path));
  taken_.insert(path);
}

bool GitPaths::Collides(const std::string& path) const {
  for (size_t end = path.size(); end != std::string::npos; end = path.rfind('/', end - 1)) {
    if (taken_.contains(path.substr(0, end))) return true;
  }
  const auto below = taken_.lower_bound(path + '/');
  return below != taken_.end() && below->starts_with(path + '/');
}

}  // namespace pwb::sccs
