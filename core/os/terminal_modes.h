#pragma once

#include <termios.h>

namespace pwb {

// A terminal's settings, kept so that they can be put back. Failures are passed over, since a
// terminal that has gone away needs no settings.
class TerminalModes {
 public:
  void SaveFrom(int terminal) { tcgetattr(terminal, &modes_); }
  // Waits until what was written has been sent.
  void RestoreTo(int terminal) const { tcsetattr(terminal, TCSADRAIN, &modes_); }

 private:
  termios modes_{};
};

}  // namespace pwb
