// What the command line and the environment decide.
#pragma once

#include <cstdint>

namespace pwb::sed {

inline constexpr const char* kCompatibleRelease = "4.9";  // Of GNU sed.
inline constexpr int kUnreadableInputStatus = 2;
inline constexpr int kFailedOutputStatus = 4;

struct Settings {
  bool quiet = false;
  bool extended = false;
  bool edits_in_place = false;
  bool follows_links = false;
  bool unbuffered = false;
  bool posix = false;
  bool traditional = false;
  bool sandbox = false;
  bool utf8 = false;
  char line_end = '\n';
  int64_t listing_width = 70;
};

}  // namespace pwb::sed
