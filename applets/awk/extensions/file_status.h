// The status of a file or of its file system, as the arrays that stat and statvfs fill.
#pragma once

#include <string>
#include <string_view>

#include "applets/awk/data/array.h"
#include "core/os/status.h"

namespace pwb::awk {

struct FileType {
  std::string_view name;  // For stat.
  char letter;            // As in `ls -l`.
};

FileType TypeOfFile(const FileStatus& status);
// The element "name" is left to the caller.
void DescribeFile(const std::string& path, const FileStatus& status, Array& facts);
void DescribeFileSystem(const FileSystemStatus& status, Array& facts);

}  // namespace pwb::awk
