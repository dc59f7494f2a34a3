#include "applets/mkmf/search_path.h"

#include <algorithm>

#include "applets/mkmf/file_names.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

constexpr std::string_view kSystemFolders[] = {"/usr/local/include", "/usr/include"};

}  // namespace

std::vector<SearchFolder> SearchPath(std::string_view flags) {
  const std::vector<std::string> words = ShellWords(flags);
  std::vector<SearchFolder> path;
  for (const std::string_view option : {"-iquote", "-I", "-isystem"}) {
    for (size_t i = 0; i < words.size(); ++i) {
      std::string_view folder = words[i];
      if (!ConsumePrefix(folder, option)) continue;
      if (folder.empty() && i + 1 < words.size()) folder = words[++i];
      // As in the compiler, naming a standard folder does not change its place.
      if (std::ranges::count(kSystemFolders, folder) > 0) continue;
      path.push_back({std::string(folder), option == "-iquote", option == "-isystem"});
    }
  }
  for (const std::string_view folder : kSystemFolders) {
    path.push_back({.path = std::string(folder), .is_system = true});
  }
  return path;
}

}  // namespace pwb::mkmf
