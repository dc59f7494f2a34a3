// The one table of applets.
#pragma once

#include <string_view>
#include <vector>

#include "core/cli/invocation.h"
#include "core/codegen/c_library.h"

namespace pwb {

struct Applet {
  std::string_view name;
  AppletMain main;
  int failure_status;  // For an Error that asks for none.
  std::string_view summary;
  std::string_view aliases{};  // Separated by blanks.
};

enum class Aliases { kOmit, kInclude };

// Those in this build, by name.
std::vector<Applet> SortedApplets();
std::vector<std::string_view> SortedAppletNames(Aliases aliases);
// By name or alias; null if there is none.
const Applet* FindApplet(std::string_view name);

// Has `applet` answer `--help`, on behalf of the program that `caller` started.
int RunHelp(const Applet& applet, Invocation caller);

std::vector<CLibrary> CLibraries();

}  // namespace pwb
