
#pragma once

#include <optional>
#include <string>

namespace pwb {

bool IsTerminal(int fd);
// Its path, such as /dev/pts/3.
std::optional<std::string> TerminalName(int fd);

}  // namespace pwb
