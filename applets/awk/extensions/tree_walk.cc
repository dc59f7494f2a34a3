#include "applets/awk/extensions/tree_walk.h"

#include <algorithm>
#include <optional>
#include <string_view>

#include "applets/awk/extensions/file_status.h"
#include "applets/awk/extensions/flags.h"
#include "core/base/cause.h"
#include "core/os/path.h"
#include "core/os/stack.h"

namespace pwb::awk {
namespace {

Array& NewSubarray(Array& parent, std::string_view name) {
  return (parent.Named(name) = Value::NewArray()).array();
}

}  // namespace

void TreeWalk::AddRoot(const std::string& path, Array& tree) {
  Add(path, std::string(path == "/" ? path : BaseName(path)), tree);
}

void TreeWalk::Add(const std::string& path, const std::string& name, Array& parent) {
  CheckStack("folders");
  const bool follows = Has(kFollowAll) || (Has(kFollowRoots) && ancestors_.empty());
  std::optional<FileStatus> status = follows ? TryStatus(path.c_str()) : std::nullopt;
  if (!status) status = TryStatus(path.c_str(), Links::kKeep);
  const Cause failure = status ? Cause() : Cause::Last();

  const bool is_dots = name == ".." && !ancestors_.empty();
  const bool is_folder = status && S_ISDIR(status->st_mode) && !is_dots;
  Array& entry = NewSubarray(parent, name);
  Array& own = is_folder ? NewSubarray(entry, ".") : entry;
  own.Named("path") = Value::Of(path);
  if (!status) {
    own.Named("error") = Value::Of(failure.text());
    return;
  }
  Array& facts = NewSubarray(own, "stat");
  facts.Named("name") = Value::Of(name);
  DescribeFile(path, *status, facts);
  if (is_folder && IsToBeEntered(*status)) AddEntries(path, *status, entry);
}

// A link may lead back to a folder that we are in.
bool TreeWalk::IsToBeEntered(const FileStatus& folder) const {
  if (ancestors_.empty()) return true;
  if (Has(kSkipSubfolders) || (Has(kStayOnDevice) && folder.st_dev != ancestors_[0].st_dev))
    return false;
  return std::ranges::none_of(ancestors_,
                              [&](const FileStatus& one) { return AreOneFile(one, folder); });
}

void TreeWalk::AddEntries(const std::string& path, const FileStatus& status, Array& folder) {
  std::optional<std::vector<std::string>> names = ListDirectory(path);
  if (!names) {
    const Cause failure = Cause::Last();
    folder.Named(".").array().Named("error") = Value::Of(failure.text());
    return;
  }
  if (Has(kListDots)) names->emplace_back("..");
  ancestors_.push_back(status);
  for (const std::string& name : *names) Add(JoinPath(path, name), name, folder);
  ancestors_.pop_back();
}

}  // namespace pwb::awk
