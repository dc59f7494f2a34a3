// What the command line and the environment decide.
#pragma once

#include <vector>

#include "core/cli/number_printer.h"
#include "core/editor/line_input.h"

namespace pwb::dc {

struct Settings {
  bool traditional = false;
  bool sandbox = false;
  NumberPrinter::Style style{};
  std::vector<ProgramPart> programs{};
};

}  // namespace pwb::dc
