// Recognises the runs of a C-family compiler in a recipe's commands.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/make/report/word_expansion.h"

namespace pwb::make {

// The command that would compile one source alone, which is what clang's tools need.
struct Compilation {
  std::string directory;  // Absolute.
  std::string file;
  std::string output;                  // Empty if it is not named.
  std::vector<std::string> arguments;  // From the compiler on, without ccache and its like.
};

struct Compilations {
  std::vector<Compilation> found;
  bool missed_any = false;  // Only the shell can know the folder or the source of one.
};

// `directory` is where the command starts, and is absolute.
Compilations FindCompilations(std::string_view command, const std::string& directory,
                              const EnvironmentSource& environment);

}  // namespace pwb::make
