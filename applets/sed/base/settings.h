// What the command line and the environment decide.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/base/fast_paths.h"

namespace pwb::sed {

inline constexpr const char* kCompatibleRelease = "4.9";  // Of GNU sed.
inline constexpr int kUnreadableInputStatus = 2;
inline constexpr int kFailedOutputStatus = 4;

struct Settings {
  bool quiet = false;
  bool extended = false;
  bool separates_files = false;  // By -s, or by -i.
  bool edits_in_place = false;
  std::string backup_suffix{};
  bool follows_links = false;
  bool unbuffered = false;
  bool posix = false;
  bool traditional = false;
  bool sandbox = false;
  bool debug = false;
  bool utf8 = false;
  char line_end = '\n';
  int64_t listing_width = 70;
  std::optional<int> jobs{};
  bool explains_jobs = false;
  // Here rather than asked for by each part, so that a test can run a script both ways.
  // --debug clears it, so that no line is skipped.
  bool fast_paths = FastPathsAreOn();
};

}  // namespace pwb::sed
