#pragma once

#include <string>
#include <vector>

namespace pwb::yacc {

// Files that are replaced together: if one cannot be written, none is touched.
class OutputFiles {
 public:
  explicit OutputFiles(const std::string& input_path);

  // Throws if `path` names the input, or a file that has been added.
  void Add(const std::string& path, std::string text);
  void Write() const;

 private:
  struct File {
    std::string path;
    std::string identity;
    std::string text;
  };

  std::string input_identity_;
  std::vector<File> files_;
};

}  // namespace pwb::yacc
