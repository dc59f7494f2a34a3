// Finds a time zone by the value of TZ. C libraries differ in what they accept there, and in how
// they read a time that the clocks skipped or repeated, so theirs are not used.
#pragma once

#include <optional>
#include <string_view>

#include "core/text/time_zone.h"

namespace pwb {

// The setting is a file, found below $TZDIR or /usr/share/zoneinfo, or else a rule. None means
// /etc/localtime. The result lasts until a call with another setting.
const TimeZone& ZoneFor(std::optional<std::string_view> setting);
// By this process's TZ.
const TimeZone& LocalZone();

}  // namespace pwb
