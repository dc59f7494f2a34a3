#include "applets/mkmf/include_graph.h"

#include <algorithm>
#include <utility>

#include "applets/mkmf/file_names.h"
#include "core/base/cause.h"
#include "core/base/check.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

// Drops `.` and `name/..`. The result names another file if `name` is a link.
std::string Shortened(std::string_view path) {
  std::vector<std::string_view> parts;
  for (const std::string_view part : Split(path, '/')) {
    if (part == ".." && !parts.empty() && parts.back() != "..") {
      parts.pop_back();
    } else if (!part.empty() && part != ".") {
      parts.push_back(part);
    }
  }
  return Concat(path.starts_with('/') ? "/" : "", Join(parts, "/"));
}

// A link to the file itself is kept, since the compiler looks for its includes beside the link.
std::string InRealFolder(const std::string& path) {
  const std::optional<std::string> folder = RealPath(std::string(DirName(path)));
  return folder ? JoinPath(*folder, BaseName(path)) : path;
}

// This is C and not our own program text, so the compiler's rule holds, by which every lone
// carriage return ends a line.
Source LoadC(const std::string& path) {
  std::string text = DecodeProgramText(ReadFile(path));
  std::ranges::replace(text, '\r', '\n');
  return {path, std::move(text)};
}

}  // namespace

IncludeGraph::IncludeGraph(std::vector<SearchFolder> search_path, Diagnostics& diagnostics)
    : search_path_(std::move(search_path)),
      diagnostics_(diagnostics),
      real_current_folder_(CurrentDirectory()) {}

IncludeGraph::File* IncludeGraph::FileAt(const std::string& path, bool is_system) {
  if (const auto known = by_path_.find(path); known != by_path_.end()) return known->second;
  if (Contains(path, '\0') || !IsRegularFile(path)) return by_path_[path] = nullptr;
  const std::string real_path = InRealFolder(path);
  File* file = by_path_[real_path];
  if (file == nullptr) {
    std::string name = Shortened(path);
    if (DirName(real_path) == real_current_folder_) {
      name = BaseName(path);
    } else if (InRealFolder(name) != real_path) {
      name = real_path;
    }
    file = by_path_[real_path] = &files_.emplace_back(File{std::move(name), is_system});
  }
  return by_path_[path] = file;
}

IncludeGraph::File* IncludeGraph::Resolve(const Include& include, const File& includer) {
  File* file = nullptr;
  if (include.quoted) file = FileAt(JoinPath(DirName(includer.path), include.name), false);
  for (const SearchFolder& folder : search_path_) {
    if (file != nullptr) break;
    if (include.quoted || !folder.only_quoted) {
      file = FileAt(JoinPath(folder.path, include.name), folder.is_system);
    }
  }
  return file;
}

void IncludeGraph::Read(File& file) {
  PWB_CHECK(!file.is_read);
  file.is_read = true;
  const Source source = LoadC(file.path);
  for (const Include& include : FindIncludes(source)) {
    const auto warn = [&](std::string_view reason) {
      diagnostics_.Warn({file.path, source.LineAt(include.offset)},
                        Concat(include.name, " is left out: ", reason));
    };
    File* const included = Resolve(include, file);
    if (included == nullptr) {
      // The compiler has folders of its own for <name>.
      if (include.quoted) warn("it cannot be found");
    } else if (const std::optional<std::string> reason = WhyUnwritable(included->path)) {
      warn(*reason);
    } else {
      file.includes.push_back(included);
    }
  }
}

std::vector<std::string> IncludeGraph::IncludedBy(const std::string& source) {
  File* const root = FileAt(source, false);
  if (root == nullptr) throw Error::System(source, Cause::Missing());
  root->last_walk = ++walk_;
  std::vector<std::string> paths;
  std::vector<File*> pending = {root};
  while (!pending.empty()) {
    File& file = *pending.back();
    pending.pop_back();
    if (!file.is_read) Read(file);
    for (File* const included : file.includes) {
      if (included->last_walk == walk_) continue;
      included->last_walk = walk_;
      paths.push_back(included->path);
      pending.push_back(included);
    }
  }
  return paths;
}

}  // namespace pwb::mkmf
