// Recognises the runs of a C-family compiler in a recipe's commands.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pwb::make {

struct Compilation {
  std::string directory;  // Where `cd` has led, relative to make's own; or empty.
  std::string file;
  std::string output;                  // Empty if it is not named.
  std::vector<std::string> arguments;  // From the compiler on, without ccache and its like.
};

// One for each source file.
std::vector<Compilation> FindCompilations(std::string_view command);

}  // namespace pwb::make
