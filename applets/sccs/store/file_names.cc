#include "applets/sccs/store/file_names.h"

#include <algorithm>

#include "applets/sccs/base/faults.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/base/sort.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::sccs {

bool IsSFileName(std::string_view path) {
  std::string_view name = BaseName(path);
  return ConsumePrefix(name, "s.") && !name.empty();
}

bool IsRetiredName(std::string_view path) {
  std::string_view name = BaseName(path);
  return ConsumePrefix(name, "S.") && !name.empty();
}

std::vector<std::string> ListWithPrefix(const std::string& folder, std::string_view prefix) {
  const std::optional<std::vector<std::string>> names = ListDirectory(folder);
  if (!names) throw Error::System(folder, Cause::Last());
  std::vector<std::string> paths;
  for (const std::string& name : *names) {
    if (name.starts_with(prefix) && name != prefix) paths.push_back(JoinPath(folder, name));
  }
  SortCompactly(paths);
  return paths;
}

FileNames::FileNames(std::string s_file) : s_file_(std::move(s_file)) {
  if (!IsSFileName(s_file_)) Fail(Fault::kNotSccsFile);
}

FileNames FileNames::OfLiveOrRetired(std::string s_file) {
  if (!IsRetiredName(s_file)) return FileNames(std::move(s_file));
  FileNames names;
  names.s_file_ = std::move(s_file);
  return names;
}

std::string FileNames::g_file() const { return std::string(BaseName(s_file_).substr(2)); }

std::string FileNames::target() const {
  return ReadLink(s_file_) ? RealPath(s_file_).value_or(s_file_) : s_file_;
}

std::string FileNames::AbsolutePath() const {
  const std::string folder(DirName(s_file_));
  const std::optional<std::string> real = RealPath(folder);  // The real user may be kept out.
  return JoinPath(real ? *real : JoinPath(CurrentDirectory(), folder), BaseName(s_file_));
}

std::string FileNames::Beside(std::string_view path, char letter) {
  std::string_view name = BaseName(path);
  path.remove_suffix(name.size());
  ConsumePrefix(name, "s.");
  return Concat(path, letter, '.', name);
}

}  // namespace pwb::sccs
