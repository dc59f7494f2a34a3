// The records that the readdir extension makes of a folder.
#pragma once

#include <string>

#include "core/os/fd.h"

namespace pwb::awk {

// A file to read them from. Each is "INODE/NAME/TYPE", and ends with a NUL, which no name holds.
Fd ListFolderInFile(const std::string& path);

}  // namespace pwb::awk
