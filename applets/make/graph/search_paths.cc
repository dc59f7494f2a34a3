#include "applets/make/graph/search_paths.h"

#include "applets/make/base/words.h"
#include "core/base/concat.h"

namespace pwb::make {

std::vector<std::string> ParseFolderList(std::string_view text) {
  std::vector<std::string> folders;
  for (const std::string_view word : Words(text)) {
    for (const std::string_view folder : Split(word, ':')) {
      if (!folder.empty() && folder != "." && folder != "./")
        folders.push_back(Concat(folder, folder.ends_with('/') ? "" : "/"));
    }
  }
  return folders;
}

}  // namespace pwb::make
