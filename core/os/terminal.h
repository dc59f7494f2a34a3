
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "core/os/fd.h"

namespace pwb {

bool IsTerminal(int fd);
// Its path, such as /dev/pts/3.
std::optional<std::string> TerminalName(int fd);
// In columns. None if the terminal does not say.
std::optional<int> TerminalWidth(int fd);

// A new terminal for another program, which echoes nothing and adds no CR. Once that program has
// closed it, a read of our side fails with a Cause that is_hang_up.
struct PseudoTerminal {
  Fd our_side;
  std::string path;  // Of the other side.
};
PseudoTerminal OpenPseudoTerminal();

// A terminal's settings at one moment. Failures are passed over, since a terminal that has gone
// away needs no settings.
class TerminalModes {
 public:
  explicit TerminalModes(int terminal);

  // The same, but that each key is handed over at once and is not echoed.
  TerminalModes Raw() const;
  // Waits until what was written has been sent.
  void ApplyTo(int terminal) const;

 private:
  struct Settings;  // Keeps the many macros of <termios.h> from everything that includes this.

  explicit TerminalModes(const Settings& settings);

  std::shared_ptr<const Settings> settings_;
};

// The terminal is raw while this lasts.
class RawMode {
 public:
  explicit RawMode(int terminal) : terminal_(terminal), saved_(terminal) {
    saved_.Raw().ApplyTo(terminal_);
  }
  RawMode(const RawMode&) = delete;
  RawMode& operator=(const RawMode&) = delete;
  ~RawMode() { saved_.ApplyTo(terminal_); }

 private:
  int terminal_;
  TerminalModes saved_;
};

}  // namespace pwb
