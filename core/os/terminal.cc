#include "core/os/terminal.h"

#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <cstdlib>

#include "core/base/error.h"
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

PseudoTerminal OpenPseudoTerminal() {
  const std::string multiplexer = "/dev/ptmx";
  Fd ours = Open(multiplexer, O_RDWR | O_NOCTTY);
  std::array<char, 64> path{};
  termios modes{};
  const bool is_usable = unlockpt(ours.get()) == 0 &&
                         ptsname_r(ours.get(), path.data(), path.size()) == 0 &&
                         tcgetattr(ours.get(), &modes) == 0;
  modes.c_lflag &= ~tcflag_t{ECHO | ECHOE | ECHOK};
  modes.c_oflag &= ~tcflag_t{OPOST};
  if (!is_usable || tcsetattr(ours.get(), TCSANOW, &modes) != 0)
    throw Error::System(multiplexer, Cause::Last());
  return {std::move(ours), path.data()};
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
