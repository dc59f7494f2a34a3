#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "applets/make/journal/records.h"

namespace pwb::make {

// The fewest lines that say what `records` do, less the oldest jobs whose files no longer exist.
std::string Compact(const Records& records, const std::function<bool(std::string_view)>& exists);

}  // namespace pwb::make
