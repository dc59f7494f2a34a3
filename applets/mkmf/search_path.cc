#include "applets/mkmf/search_path.h"

#include <algorithm>

#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

constexpr std::string_view kSystemFolders[] = {"/usr/local/include", "/usr/include"};

std::vector<std::string> ShellWords(std::string_view text) {
  std::vector<std::string> words(1);
  char quote = '\0';
  for (size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '\\' && quote != '\'' && i + 1 < text.size()) {
      words.back() += text[++i];
    } else if (quote == '\0' ? c == '"' || c == '\'' : c == quote) {
      quote = quote == '\0' ? c : '\0';
    } else if (quote != '\0' || !IsSpace(c)) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  return words;
}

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
