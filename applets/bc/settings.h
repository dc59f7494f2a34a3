// What the command line and the environment decide.
#pragma once

#include <cstdint>

#include "core/cli/number_printer.h"

namespace pwb::bc {

// What to do about the forms that POSIX lacks.
enum class Extensions { kAllow, kWarn, kRefuse };

struct Settings {
  Extensions extensions = Extensions::kAllow;
  bool traditional = false;
  bool math_library = false;
  bool compile_only = false;
  NumberPrinter::Style style{};
};

}  // namespace pwb::bc
