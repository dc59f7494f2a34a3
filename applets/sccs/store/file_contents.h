#pragma once

#include <sys/stat.h>

#include <string>
#include <string_view>

namespace pwb::sccs {

// The bytes of an s-file. A large one is mapped, which is faster than reading it, and safe because
// s-files are replaced rather than written to. One that is mounted is the exception, so nothing
// may use the bytes after the commit of a change.
class FileContents {
 public:
  explicit FileContents(const std::string& path);
  FileContents(const FileContents&) = delete;
  FileContents& operator=(const FileContents&) = delete;
  ~FileContents();

  std::string_view bytes() const;
  const struct stat& status() const { return status_; }

 private:
  struct stat status_ {};
  void* mapping_ = nullptr;
  std::string copy_;  // Used where there is no mapping.
};

}  // namespace pwb::sccs
