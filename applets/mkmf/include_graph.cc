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

IncludeGraph::IncludeGraph(std::vector<SearchFolder> search_path, Generators& generators,
                           Diagnostics& diagnostics)
    : search_path_(std::move(search_path)),
      generators_(generators),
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

IncludeGraph::File* IncludeGraph::GeneratedAt(const std::string& path, const Source& includer) {
  if (generators_.empty()) return nullptr;
  const std::string name = Shortened(path);
  const std::string* const source = generators_.Request(name, includer);
  if (source == nullptr) return nullptr;
  File*& file = generated_[name];
  if (file == nullptr) file = &files_.emplace_back(File{.path = name, .made_from = *source});
  return file;
}

// A file that exists comes before one that could be generated in an earlier folder.
IncludeGraph::File* IncludeGraph::Resolve(const Include& include, const File& includer,
                                          const Source& text) {
  std::vector<SearchFolder> folders;
  if (include.quoted) folders.push_back({std::string(DirName(includer.path))});
  for (const SearchFolder& folder : search_path_) {
    if (include.quoted || !folder.only_quoted) folders.push_back(folder);
  }
  for (const SearchFolder& folder : folders) {
    File* const file = FileAt(JoinPath(folder.path, include.name), folder.is_system);
    if (file == nullptr) continue;
    File* const generated = GeneratedAt(file->path, text);
    return generated != nullptr ? generated : file;
  }
  for (const SearchFolder& folder : folders) {
    if (File* const file = GeneratedAt(JoinPath(folder.path, include.name), text)) return file;
  }
  return nullptr;
}

void IncludeGraph::Read(File& file) {
  PWB_CHECK(!file.is_read);
  file.is_read = true;
  const Source source = LoadC(file.made_from.empty() ? file.path : file.made_from);
  for (const Include& include : FindIncludes(source)) {
    const auto warn = [&](std::string_view reason) {
      if (!file.made_from.empty()) return;  // They are given for the source itself.
      diagnostics_.Warn({source.name(), source.LineAt(include.offset)},
                        Concat(include.name, " is left out: ", reason));
    };
    File* const included = Resolve(include, file, source);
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
