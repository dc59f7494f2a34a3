#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/atomic_file.h"

namespace pwb::yacc {

// Files that are replaced together: if one cannot be written, none is touched.
class OutputFiles {
 public:
  explicit OutputFiles(const std::string& input_path);

  // Throws if `path` names the input, or a file that has been added.
  void Add(const std::string& path, std::string_view text);
  void Commit();

 private:
  std::vector<std::string> identities_;  // The input's first.
  std::vector<std::unique_ptr<AtomicFile>> files_;
};

}  // namespace pwb::yacc
