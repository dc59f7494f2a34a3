// The extension fnmatch. C libraries differ in its corners, so it is built on core's patterns.
#pragma once

#include <string_view>

namespace pwb::awk {

// `flags` is a sum of MatchFlag. Text is taken as bytes.
bool NameMatches(std::string_view pattern, std::string_view name, int flags);

}  // namespace pwb::awk
