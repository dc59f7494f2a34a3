// What the command line and the environment decide.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/cli/number_printer.h"
#include "core/editor/line_input.h"
#include "core/os/fd.h"
#include "core/os/terminal.h"

namespace pwb::dc {

// What a line's length counts beside the digits: the backslash, and in the BSD dc the newline.
constexpr int64_t LineEndSize(bool is_bsd) { return is_bsd ? 2 : 1; }
inline constexpr int kLargestInputBase = 16;

// It is no setting, so that a run that need not know makes no system call for it.
inline bool IsInteractive() { return IsTerminal(kStandardInput) && IsTerminal(kStandardOutput); }

struct Settings {
  bool stops_at_error() const { return is_bsd && !IsInteractive(); }

  bool traditional = false;
  bool sandbox = false;
  // Registers may have long names, and where the GNU and BSD dcs differ, the BSD's meaning holds.
  bool is_bsd = false;
  bool clamps_digits = false;
  NumberPrinter::Style style{};
  std::string parameters{};  // What -S, -E, -O and -I ask for, as commands to run first.
  std::vector<ProgramPart> programs{};
};

}  // namespace pwb::dc
