#include "core/os/terminal.h"

#include <unistd.h>

#include <array>
#include <climits>

namespace pwb {

bool IsTerminal(int fd) { return isatty(fd) == 1; }

std::optional<std::string> TerminalName(int fd) {
  std::array<char, PATH_MAX> name{};
  if (ttyname_r(fd, name.data(), name.size()) != 0) return std::nullopt;
  return name.data();
}

}  // namespace pwb
