// Which files include which. Each file is read once, however many sources reach it.
//
// Two paths to one file are one node, which is named by the shortest path that is sure to reach it.
// Headers may include each other, so a walk marks each node with its own number as it meets it.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "applets/mkmf/generators.h"
#include "applets/mkmf/include_scanner.h"
#include "applets/mkmf/search_path.h"
#include "core/base/hash_map.h"
#include "core/lang/diagnostics.h"

namespace pwb::mkmf {

class IncludeGraph {
 public:
  IncludeGraph(std::vector<SearchFolder> search_path, Generators& generators,
               Diagnostics& diagnostics);

  // The files that `source` includes, directly or not, each once. They exist or will be generated.
  std::vector<std::string> IncludedBy(const std::string& source);

 private:
  struct File {
    std::string path;
    bool is_read = false;     // Or never to be: a system header.
    std::string made_from{};  // If it is generated: the grammar or scanner, which is read instead.
    std::vector<File*> includes{};
    size_t last_walk = 0;
  };

  File* FileAt(const std::string& path, bool is_system);  // Null if there is none.
  File* GeneratedAt(const std::string& path, const Source& includer);
  File* Resolve(const Include& include, const File& includer, const Source& text);
  void Read(File& file);

  std::vector<SearchFolder> search_path_;
  Generators& generators_;
  Diagnostics& diagnostics_;
  std::string real_current_folder_;
  std::deque<File> files_;
  // Every path that has been tried, and each file's real path, which tells that two are one.
  StringMap<File*> by_path_;
  StringMap<File*> generated_;
  size_t walk_ = 0;
};

}  // namespace pwb::mkmf
