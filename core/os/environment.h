#pragma once

#include <string_view>
#include <vector>

namespace pwb {

// The entries of this process's environment, which are usually NAME=VALUE. Each view is followed by
// a NUL, and holds until the environment is changed.
std::vector<std::string_view> OwnEnvironment();

}  // namespace pwb
