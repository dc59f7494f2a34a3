// How many processors this process may keep busy.
#pragma once

#include <optional>
#include <string_view>

namespace pwb {

// The lesser of what the affinity mask and the control groups allow, and at least 1.
int UsableProcessors();

// The whole processors, and at least 1, that the tightest quota pays for, among our control groups
// and their ancestors. None if there is no quota. Tests name a `root` that stands for `/`.
std::optional<int> ProcessorQuota(std::string_view root = "");

}  // namespace pwb
