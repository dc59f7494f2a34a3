// What the command line decides for a whole run.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace pwb::m4 {

enum class Dialect : uint8_t {
  kGnu,
  kPosix,        // -G: without GNU's extensions.
  kTraditional,  // Likewise, and where the Unix manuals conflict with POSIX, as they say.
};

enum class Strictness : uint8_t { kWarn, kFailAtEnd, kStopAtOnce };

// Past one of these, an expansion is taken to be endless.
struct Limits {
  size_t nested_calls = 250'000;        // Calls whose arguments are being collected.
  size_t nested_inputs = 4'000'000;     // Expansions that are partly read; wrapped texts.
  size_t nested_files = 4'000;          // Files that are partly read.
  size_t text_bytes = size_t{1} << 30;  // Of those expansions, and of those arguments.
  uint64_t calls = UINT64_MAX;          // In all. Only tests of arbitrary input set it.
};

struct Settings {
  std::string program = "m4";  // For messages and `__program__`.
  Dialect dialect = Dialect::kGnu;
  Strictness strictness = Strictness::kWarn;
  bool quiet = false;  // No warnings about the number of arguments.
  bool sandbox = false;
  std::vector<std::string> named_files{};  // Those on the command line, which a sandbox allows.
  std::vector<std::string> include_path{};
  std::string suspect_sequence{};  // A pattern to warn of in definitions, unless empty.
  size_t traced_text_bytes = 0;    // Traces cut longer texts; 0 is no limit.
  Limits limits{};
};

}  // namespace pwb::m4
