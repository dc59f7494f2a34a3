#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/base/fast_paths.h"

namespace pwb::awk {

// The release of gawk whose language this is, for programs that ask.
inline constexpr std::string_view kGawkVersion = "5.3.0";
inline constexpr int kPrecision = 53;  // Of a number that is not a long integer, in bits.
inline constexpr std::string_view kDefaultTimeFormat = "%a %b %e %H:%M:%S %Z %Y";

enum class Lint : uint8_t { kOff, kWarn, kFatal };

// What the command line and the locale decide for a whole run.
struct Settings {
  bool utf8 = false;
  bool csv = false;
  std::optional<char> csv_separator{};  // From -F.
  bool header = false;                  // Each file's first record names its columns.
  bool csv_output = false;
  bool exact_integers = false;
  Lint lint = Lint::kOff;
  bool lints_for_1978 = false;
  bool profiles = false;
  bool traditional = false;
  bool intervals = true;  // Otherwise the braces in a regex are plain characters.
  bool posix = false;
  bool octal_constants = false;   // `010` in a program is eight.
  bool non_decimal_data = false;  // So is "010" in data, and "0x10" is sixteen.
  bool sandbox = false;
  bool line_buffered = false;  // Standard output is flushed after every print.
  bool dumps_variables = false;
  bool assigns_operands = true;  // Otherwise `name=value` is the name of a file.
  std::optional<int> jobs{};
  bool explains_jobs = false;
  // Here rather than asked for by each part, so that a test can run a program both ways.
  bool fast_paths = FastPathsAreOn();
};

}  // namespace pwb::awk
