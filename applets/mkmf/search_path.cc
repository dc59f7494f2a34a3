#include "applets/mkmf/search_path.h"

#include <algorithm>
#include <optional>

#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

constexpr std::string_view kSystemFolders[] = {"/usr/local/include", "/usr/include"};

std::vector<std::string> ShellWords(std::string_view text) {
  std::vector<std::string> words(1);
  std::optional<char> open_quote;
  for (Cursor cursor(text); !cursor.AtEnd();) {
    const char c = cursor.TakeByte();
    if (c == '\\' && open_quote != '\'' && !cursor.AtEnd()) {
      words.back() += cursor.TakeByte();
    } else if (c == open_quote) {
      open_quote.reset();
    } else if (!open_quote && (c == '"' || c == '\'')) {
      open_quote = c;
    } else if (open_quote || !IsSpace(c)) {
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
