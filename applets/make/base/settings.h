// What the command line and MAKEFLAGS ask for.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/fast_paths.h"

namespace pwb::make {

enum class OutputSync { kNone, kLine, kTarget, kRecurse };
inline constexpr std::string_view kOutputSyncNames[] = {"none", "line", "target", "recurse"};

// An option with an opposite, such as -k and -S. A makefile cannot reverse the user's choice.
struct Toggle {
  std::optional<bool> choice;
  bool chosen_by_user = false;  // On the command line or in the environment.

  bool on() const { return choice.value_or(false); }
  bool off() const { return !choice.value_or(true); }
};

// What becomes of a recipe, in place of running it. Makefiles are remade in earnest.
struct Pretence {
  bool print = false;     // -n
  bool touch = false;     // -t
  bool question = false;  // -q

  bool any() const { return print || touch || question; }
  bool writes_nothing() const { return print || question; }
};

struct DebugTopics {
  bool basic = false;
  bool verbose = false;
  bool jobs = false;
  bool print = false;  // Echo even silent commands.
  bool why = false;
};

struct Shuffle {
  enum class Order { kAsWritten, kReverse, kRandom };

  Order order = Order::kAsWritten;
  uint32_t seed = 0;
  std::string text;  // As sub-makes get it; empty if there is none.
};

struct Settings {
  static constexpr int kUnlimitedJobs = 0;

  std::vector<std::string> goals;
  std::vector<std::string> assignments;
  std::vector<std::string> directories;
  std::vector<std::string> makefiles;
  std::vector<std::string> include_directories;  // "-" forgets those before it, and the defaults.
  std::vector<std::string> evals;
  std::vector<std::string> old_files;
  std::vector<std::string> new_files;

  Pretence pretence;
  Toggle keep_going;
  Toggle silent;
  Toggle print_directory;
  bool always_make = false;
  bool environment_overrides = false;
  bool ignore_errors = false;
  bool check_symlink_times = false;
  bool no_builtin_rules = false;
  bool no_builtin_variables = false;
  bool warn_undefined = false;
  bool traditional = false;
  bool fast_paths = FastPathsAreOn();  // Each stage reads this once, when it is made.

  bool journal = false;
  std::string journal_file;  // Empty for the usual one. It is made absolute before the build.
  bool checksum = false;
  bool progress = false;
  std::string progress_fifo;  // Where sub-makes say how far they are.

  std::optional<int> jobs;
  bool jobs_from_command_line = false;
  std::optional<double> max_load;
  std::string max_load_text;
  std::string jobserver_auth;
  std::string jobserver_style;
  std::optional<OutputSync> output_sync;
  Shuffle shuffle;

  // Of one expansion, and of all that the calls in progress hold. Text that grows without end
  // would exhaust memory long before the stack.
  size_t most_text_megabytes = 1024;

  bool print_database = false;
  bool debug_all = false;
  bool trace = false;
  bool why = false;
  std::vector<std::string> debug_options;
  DebugTopics debug;
  std::string compile_commands;
  std::string profile;
  std::string compile_spool;  // Where sub-makes send what belongs in those two files.
  std::string profile_spool;
  std::optional<std::string> graph;  // Empty for standard output.
};

}  // namespace pwb::make
