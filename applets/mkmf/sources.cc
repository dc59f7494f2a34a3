#include "applets/mkmf/sources.h"

#include <algorithm>

#include "applets/mkmf/file_names.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/base/hash_map.h"
#include "core/base/sort.h"
#include "core/os/glob.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

constexpr std::string_view kSourceSuffixes[] = {".c", ".cc", ".cpp", ".s", ".S", ".y",
                                                ".l", ".f",  ".F",   ".r", ".e", ".p"};

bool IsHeaderName(std::string_view name) {
  return SuffixOf(name) == ".h" || SuffixOf(name) == ".hpp";
}
bool IsSourceName(std::string_view name) {
  return std::ranges::count(kSourceSuffixes, SuffixOf(name)) > 0;
}

// The C files that yacc and lex would write from the grammars and scanners among `paths`.
StringSet GeneratedSources(const std::vector<std::string>& paths) {
  StringSet generated;
  for (const std::string& path : paths) {
    const std::string_view suffix = SuffixOf(path);
    if (suffix != ".y" && suffix != ".l") continue;
    generated.insert(Concat(StemOf(path), ".c"));
    generated.insert(Beside(path, suffix == ".y" ? "y.tab.c" : "lex.yy.c"));
    if (suffix == ".y") generated.insert(Concat(StemOf(path), ".tab.c"));
  }
  return generated;
}

std::optional<std::string> WhyUnusable(std::string_view path) {
  // The templates' rule for C quotes its file; make's built-in rules do not.
  if (Contains(path, ' ') && !IsHeaderName(path) && SuffixOf(path) != ".c") {
    return "make's rule for it cannot take a blank in its name";
  }
  return WhyUnwritable(path);
}

// Without `.` parts and a last slash, so the current folder is empty. `..` stays, for links' sake.
std::string Tidied(std::string_view path) {
  std::vector<std::string_view> parts = Split(path, '/');
  std::erase_if(parts, [](std::string_view part) { return part.empty() || part == "."; });
  return Concat(path.starts_with('/') ? "/" : "", Join(parts, "/"));
}

class SourceFinder {
 public:
  SourceFinder(const Makefile& makefile, bool with_dot_files, Diagnostics& diagnostics)
      : makefile_(makefile), with_dot_files_(with_dot_files), diagnostics_(diagnostics) {}

  Sources Find() {
    SearchFolder("");
    std::string search_path = makefile_.Expand("$(VPATH)");
    std::ranges::replace(search_path, ':', ' ');
    for (const std::string_view folder : SplitWords(search_path)) SearchFolder(Tidied(folder));
    const size_t searched = paths_.size();
    for (const std::string& word : ShellWords(makefile_.ExpandDefinition("SRCS"))) {
      if (Contains(word, '/')) AddListed(Tidied(word));
    }
    const StringSet generated = GeneratedSources(paths_);
    for (size_t i = 0; i < paths_.size(); ++i) {
      if (!generated.contains(paths_[i])) Take(paths_[i], i < searched);
    }
    if (sources_.units.empty()) WarnOfNoSource();
    return std::move(sources_);
  }

 private:
  // Its sources and headers, sorted. None if it cannot be read.
  std::optional<std::vector<std::string>> FilesIn(const std::string& folder) const {
    const std::optional<std::vector<std::string>> names =
        ListDirectory(folder.empty() ? "." : folder);
    if (!names) return std::nullopt;
    std::vector<std::string> paths;
    for (const std::string& name : *names) {
      if (name.starts_with('.') && !with_dot_files_) continue;
      std::string path = JoinPath(folder, name);
      if ((IsHeaderName(name) || IsSourceName(name)) && IsRegularFile(path))
        paths.push_back(std::move(path));
    }
    SortCompactly(paths);
    return paths;
  }

  void SearchFolder(const std::string& folder) {
    if (!folder.empty() && !IsDirectory(folder))
      return diagnostics_.Warn({folder}, "it is in VPATH, but is no folder");
    if (!searched_.insert(RealPathOf(folder)).second) return;
    const std::optional<std::vector<std::string>> paths = FilesIn(folder);
    if (!paths) throw Error::System(folder.empty() ? "current directory" : folder, Cause::Last());
    paths_.insert(paths_.end(), paths->begin(), paths->end());
  }

  static std::string RealPathOf(const std::string& folder) {
    return RealPath(folder.empty() ? "." : folder).value_or(folder);
  }

  // What a search of its folder has found, or has not, needs no listing.
  void AddListed(const std::string& word) {
    if (searched_.contains(RealPathOf(std::string(DirName(word))))) return;
    const std::vector<std::string> matches = Glob(word);
    if (matches.empty()) diagnostics_.Warn({word}, "left out: there is no such file");
    for (const std::string& path : matches) {
      if (!IsSourceName(path) || !IsRegularFile(path)) {
        diagnostics_.Warn({path}, "left out: it is no source");
      } else if (listed_.insert(path).second) {
        paths_.push_back(path);
      }
    }
  }

  void Take(const std::string& path, bool was_searched_for) {
    std::string object = Concat(StemOf(was_searched_for ? BaseName(path) : path), ".o");
    if (const std::optional<std::string> reason = WhyUnusable(path)) {
      diagnostics_.Warn({path}, Concat("left out: ", *reason));
    } else if (IsHeaderName(path)) {
      sources_.headers.push_back(path);
    } else if (!objects_.insert(object).second) {
      diagnostics_.Warn({path}, Concat("left out: another source also makes ", object));
    } else {
      sources_.units.push_back({path, std::move(object)});
    }
  }

  void WarnOfNoSource() {
    std::vector<std::string> folders;
    for (const std::string& path : Glob("*/*")) {
      const std::string folder(DirName(path));
      if (IsSourceName(path) && std::ranges::count(folders, folder) == 0) folders.push_back(folder);
    }
    const std::string example =
        folders.empty() ? "" : Concat(", as in: mkmf VPATH=", Join(folders, ":"));
    diagnostics_.Warn({}, Concat("found no source; name any other folders in VPATH", example));
  }

  const Makefile& makefile_;
  bool with_dot_files_;
  Diagnostics& diagnostics_;
  std::vector<std::string> paths_;
  StringSet searched_;  // The real paths of folders.
  StringSet listed_;
  StringSet objects_;
  Sources sources_;
};

}  // namespace

Sources FindSources(const Makefile& makefile, bool with_dot_files, Diagnostics& diagnostics) {
  return SourceFinder(makefile, with_dot_files, diagnostics).Find();
}

}  // namespace pwb::mkmf
