// What the command line and the environment decide.
#pragma once

#include <string>
#include <vector>

#include "core/cli/number_printer.h"
#include "core/editor/line_input.h"

namespace pwb::bc {

inline constexpr int kMathLibraryScale = 20;
inline constexpr int kLargestInputBase = 36;

// What to do about the forms that POSIX lacks.
enum class Extensions { kAllow, kWarn, kRefuse };

// What becomes of each line of the program.
enum class Task { kRun, kTranslate, kDumpTree, kDumpCode };

struct Settings {
  Task task = Task::kRun;
  Extensions extensions = Extensions::kAllow;
  bool traditional = false;
  bool clamps_digits = true;   // A digit that exceeds ibase is lowered to the largest that fits.
  bool global_stacks = false;  // A function's changes to scale, the bases and seed end with it.
  bool math_library = false;
  bool interactive = false;  // An interrupt stops only the calculation.
  NumberPrinter::Style style{};
  std::string parameters{};  // What -S, -E, -O and -I ask for, as statements to run first.
  std::vector<ProgramPart> programs{};
};

}  // namespace pwb::bc
