#pragma once

#include <string_view>

#include "core/base/fast_paths.h"

namespace pwb::awk {

// The release of gawk whose language this is, for programs that ask.
inline constexpr std::string_view kGawkVersion = "5.3.0";
inline constexpr std::string_view kDefaultTimeFormat = "%a %b %e %H:%M:%S %Z %Y";

// What the command line and the locale decide for a whole run.
struct Settings {
  bool utf8 = false;
  bool csv = false;
  bool traditional = false;
  bool sandbox = false;
  bool line_buffered = false;    // Standard output is flushed after every print.
  bool assigns_operands = true;  // Otherwise `name=value` is the name of a file.
  // Here rather than asked for by each part, so that a test can run a program both ways.
  bool fast_paths = FastPathsAreOn();
};

}  // namespace pwb::awk
