#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/pattern.h"

namespace pwb::make {

// The folders that `vpath` and VPATH name, each with a last slash.
struct SearchPath {
  Pattern pattern;
  std::vector<std::string> folders;
};

// Splits at colons and blanks, and leaves out the current folder.
std::vector<std::string> ParseFolderList(std::string_view text);

}  // namespace pwb::make
