// What the current folder holds for a makefile.
#pragma once

#include <string>
#include <vector>

#include "core/lang/diagnostics.h"

namespace pwb::mkmf {

struct Unit {
  std::string source;
  std::string object;
};

struct Folder {
  std::vector<Unit> units;  // Sorted by source. No two have the same object.
  std::vector<std::string> headers;
  bool has_cxx = false;
};

// Warns of each source or header that has to be left out.
Folder ReadFolder(bool with_dot_files, Diagnostics& diagnostics);

}  // namespace pwb::mkmf
