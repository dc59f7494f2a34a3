#pragma once

#include <string>

#include "applets/make/base/settings.h"
#include "applets/make/lang/variables.h"

namespace pwb::make {

struct RunFacts {
  std::string make_command;
  std::string directory;
  int level = 0;
  int restarts = 0;
};

// All that is defined before the command line's assignments: the environment and make's own.
void DefineStartupVariables(Variables& variables, const Settings& settings, const RunFacts& facts);
// For a makefile that has added -R to MAKEFLAGS.
void DropBuiltinVariables(Variables& variables, const Settings& settings);

}  // namespace pwb::make
