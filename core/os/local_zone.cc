#include "core/os/local_zone.h"

#include <unistd.h>

#include <cstdlib>
#include <string>

#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

constexpr std::string_view kSystemZone = "/etc/localtime";

std::optional<TimeZone> ReadZoneFile(std::string_view name) {
  const char* const folder = std::getenv("TZDIR");
  const bool has_folder = folder != nullptr && folder[0] != '\0';
  const std::string path = JoinPath(has_folder ? folder : "/usr/share/zoneinfo", name);
  const AsRealUser who_named_it;
  if (!IsRegularFile(path) || !MayAccess(path, R_OK)) return std::nullopt;
  return TimeZone::FromFile(ReadFile(path));
}

TimeZone LoadZone(std::string_view setting) {
  ConsumePrefix(setting, ":");
  if (std::optional<TimeZone> zone = ReadZoneFile(setting)) return *std::move(zone);
  return TimeZone(ZoneRule(setting.empty() || setting == kSystemZone ? "UTC" : setting));
}

}  // namespace

// Like the C library, it keeps the last zone: a program may ask for it once for every line.
const TimeZone& ZoneFor(std::optional<std::string_view> setting) {
  static std::string loaded_setting;
  static std::optional<TimeZone> loaded;
  const std::string_view wanted = setting.value_or(kSystemZone);
  if (!loaded || wanted != loaded_setting) {
    loaded = LoadZone(wanted);
    loaded_setting = wanted;
  }
  return *loaded;
}

const TimeZone& LocalZone() {
  const char* const setting = std::getenv("TZ");
  return setting != nullptr ? ZoneFor(setting) : ZoneFor(std::nullopt);
}

}  // namespace pwb
