// The one switch for every fast path.
//
// A fast path is a short cut that must give what the plain code beside it would: skipping lines
// that cannot match, appending in place, vector searches. With PWB_FAST_PATHS=off in the
// environment none is taken. The cases run both ways, and a wrong result that goes away with the
// switch is thereby traced to a fast path.
#pragma once

#include <cstdlib>
#include <string_view>

namespace pwb {

// Ask when an object is made or a program compiled, not in an inner loop.
inline bool FastPathsAreOn() {
  static const bool are_on = [] {
    const char* const setting = std::getenv("PWB_FAST_PATHS");
    return setting == nullptr || std::string_view(setting) != "off";
  }();
  return are_on;
}

}  // namespace pwb
