// The files that a makefile is to list: those of the current folder and of the folders in VPATH,
// and those elsewhere that SRCS already names by a path.
#pragma once

#include <string>
#include <vector>

#include "applets/mkmf/makefile.h"
#include "core/lang/diagnostics.h"

namespace pwb::mkmf {

struct Unit {
  std::string source;
  std::string object;  // Beside the source, but in the current folder if that is found by VPATH.
};

struct Sources {
  std::vector<Unit> units;  // No two have the same object.
  std::vector<std::string> headers;
};

// Warns of each source or header that has to be left out, and if there is no source.
Sources FindSources(const Makefile& makefile, bool with_dot_files, Diagnostics& diagnostics);

}  // namespace pwb::mkmf
