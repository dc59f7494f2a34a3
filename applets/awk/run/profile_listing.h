#pragma once

#include <deque>
#include <span>
#include <string>

#include "applets/awk/run/profiler.h"
#include "core/lang/location.h"
#include "core/lang/source.h"

namespace pwb::awk {

// The program as it was written, with a count and a share of the time beside each statement. A line
// that has several is cut before each. `probes` and `tallies` go together.
std::string ListProfile(const std::deque<Source>& sources, std::span<const SourceLocation> probes,
                        std::span<const Tally> tallies);

}  // namespace pwb::awk
