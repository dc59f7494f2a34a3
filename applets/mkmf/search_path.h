// The folders in which the compiler will look for included files.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pwb::mkmf {

struct SearchFolder {
  std::string path;
  bool only_quoted = false;  // From -iquote.
  bool is_system = false;    // Its headers are listed, but not read.
};

// From the -iquote, -I and -isystem options among the compiler's `flags`, which may use the shell's
// quotes; then the standard folders.
std::vector<SearchFolder> SearchPath(std::string_view flags);

}  // namespace pwb::mkmf
