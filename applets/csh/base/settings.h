// What the command line asks of a shell.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/fast_paths.h"

namespace pwb::csh {

inline constexpr std::string_view kTcshRelease = "6.24.07";
// In tcsh's own form, since scripts take it apart by position.
std::string TcshVersionLine();

// When `-x` or `-v` takes effect.
enum class Tracing { kOff, kAfterStartupFiles, kFromStart };

struct Settings {
  std::string_view name = "csh";  // Or "tcsh".
  std::string_view program;       // argv[0]
  bool (*has_applet)(std::string_view name) = nullptr;

  std::optional<std::string> command;  // -c
  std::optional<std::string> script;
  std::vector<std::string> arguments;

  bool load_directories = false;  // -d
  bool exit_on_failure = false;   // -e
  bool skip_startup = false;      // -f
  bool interactive = false;       // -i, or a terminal and no script. A subshell clears it.
  bool login = false;             // -l, or a dash before the name.
  bool check_only = false;        // -n
  bool allow_quit = false;        // -q
  bool one_line = false;          // -t
  Tracing echo = Tracing::kOff;
  Tracing verbose = Tracing::kOff;
  bool traditional = false;
  bool fast_paths = FastPathsAreOn();
};

}  // namespace pwb::csh
