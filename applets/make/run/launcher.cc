#include "applets/make/run/launcher.h"

#include <algorithm>

#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::make {

Shell Shell::Current(Expander& expander) {
  const Variable* const flags = expander.Find(".SHELLFLAGS");
  Shell shell{std::string(Trim(expander.ValueOf("SHELL"))), expander.ValueOf(".SHELLFLAGS"),
              flags == nullptr || flags->origin == Origin::kDefault};
  if (shell.program.empty()) shell.program = kShellPath;
  return shell;
}

bool Shell::IsBourneLike() const {
  constexpr std::string_view kNames[] = {"sh", "ash", "bash", "dash", "ksh", "rksh", "zsh"};
  return std::ranges::count(kNames, BaseName(program)) > 0;
}

}  // namespace pwb::make
