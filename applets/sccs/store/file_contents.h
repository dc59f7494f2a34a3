#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/os/mapped_file.h"
#include "core/os/status.h"

namespace pwb::sccs {

// The bytes of an s-file. Mapping them is safe because s-files are replaced rather than written to.
// One that is mounted is the exception, so nothing may use the bytes after the commit of a change.
class FileContents {
 public:
  explicit FileContents(const std::string& path);

  std::string_view bytes() const { return file_->bytes(); }
  const FileStatus& status() const { return status_; }

 private:
  FileStatus status_{};
  std::optional<MappedFile> file_;  // Always there, once the constructor has returned.
};

}  // namespace pwb::sccs
