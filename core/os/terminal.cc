#include "core/os/terminal.h"

#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <climits>

#include "core/os/retry.h"

namespace pwb {

bool IsTerminal(int fd) { return isatty(fd) == 1; }

std::optional<std::string> TerminalName(int fd) {
  std::array<char, PATH_MAX> name{};
  if (ttyname_r(fd, name.data(), name.size()) != 0) return std::nullopt;
  return name.data();
}

std::optional<int> TerminalWidth(int fd) {
  winsize size{};
  if (ioctl(fd, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) return std::nullopt;
  return size.ws_col;
}

struct TerminalModes::Settings : termios {};

TerminalModes::TerminalModes(const Settings& settings)
    : settings_(std::make_shared<Settings>(settings)) {}

TerminalModes::TerminalModes(int terminal) {
  Settings settings{};
  tcgetattr(terminal, &settings);
  settings_ = std::make_shared<Settings>(settings);
}

TerminalModes TerminalModes::Raw() const {
  Settings raw = *settings_;
  raw.c_lflag &= ~(ICANON | ECHO | ISIG | IEXTEN);
  raw.c_cc[VMIN] = 1;
  raw.c_cc[VTIME] = 0;
  return TerminalModes(raw);
}

void TerminalModes::ApplyTo(int terminal) const {
  Retry([&] { return tcsetattr(terminal, TCSADRAIN, settings_.get()); });
}

}  // namespace pwb
