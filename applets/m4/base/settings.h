// What the command line decides for a whole run.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "applets/m4/base/limits.h"
#include "core/base/fast_paths.h"

namespace pwb::m4 {

enum class Dialect : uint8_t {
  kGnu,
  kPosix,        // -G: without GNU's extensions.
  kTraditional,  // Likewise, and where the Unix manuals conflict with POSIX, as they say.
};

enum class Strictness : uint8_t { kWarn, kFailAtEnd, kStopAtOnce };

// An operand, or an option that acts where it stands among the operands.
struct Directive {
  enum class Kind : uint8_t {
    kExpandFile,
    kDefine,
    kUndefine,
    kTrace,
    kSyncLines,
    kTraceToFile,
    kTraceToStandardError,
  };

  Kind kind;
  std::string value;
};

struct Settings {
  std::string program = "m4";  // For messages and `__program__`.
  Dialect dialect = Dialect::kGnu;
  Strictness strictness = Strictness::kWarn;
  bool quiet = false;  // No warnings about the number of arguments.
  bool sandbox = false;
  bool prefixes_builtins = false;
  bool ignores_interrupts = false;
  std::vector<Directive> directives{};
  std::vector<std::string> named_files{};  // Those on the command line, which a sandbox allows.
  std::vector<std::string> include_path{};
  std::optional<std::string> reload_path{};
  std::optional<std::string> freeze_path{};
  std::optional<std::string> debug_letters{};
  std::string suspect_sequence{};  // A pattern to warn of in definitions, unless empty.
  size_t traced_text_bytes = 0;    // Traces cut longer texts; 0 is no limit.
  Limits limits{};
  bool takes_fast_paths = FastPathsAreOn();
};

}  // namespace pwb::m4
