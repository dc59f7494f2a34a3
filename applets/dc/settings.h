// What the command line and the environment decide.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/cli/number_printer.h"
#include "core/editor/line_input.h"

namespace pwb::dc {

inline constexpr int64_t kBackslashSize = 1;  // A line's length counts it.
inline constexpr int kLargestInputBase = 16;

struct Settings {
  bool stops_at_error() const { return is_bsd && !interactive; }

  bool traditional = false;
  bool sandbox = false;
  // Registers may have long names, and where the GNU and BSD dcs differ, the BSD's meaning holds.
  bool is_bsd = false;
  bool interactive = false;  // Standard input and output are terminals.
  bool clamps_digits = false;
  NumberPrinter::Style style{};
  std::string parameters{};  // What -S, -E, -O and -I ask for, as commands to run first.
  std::vector<ProgramPart> programs{};
};

}  // namespace pwb::dc
