#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/os/atomic_file.h"

namespace pwb {

// Files that are replaced together: if one cannot be written, none is touched.
class OutputFiles {
 public:
  explicit OutputFiles(std::span<const std::string> input_paths);

  // Throws if `path` names an input, or a file that has been added.
  void Add(const std::string& path, std::string_view text);
  void Commit();

 private:
  std::vector<std::string> inputs_;  // These two hold what IdentityOf gives.
  std::vector<std::string> outputs_;
  std::vector<std::unique_ptr<AtomicFile>> files_;
};

}  // namespace pwb
