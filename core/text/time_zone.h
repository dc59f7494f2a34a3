// A time zone from a TZif file (RFC 8536): each change of its clocks, and a rule for later years.
#pragma once

#include <cstdint>
#include <ctime>
#include <optional>
#include <string_view>
#include <vector>

#include "core/text/zone_rule.h"

namespace pwb {

class TimeZone {
 public:
  explicit TimeZone(ZoneRule rule) : rule_(std::move(rule)) {}
  // None if the bytes are not a sound TZif file.
  static std::optional<TimeZone> FromFile(std::string_view bytes);

  // As localtime. The date's tm_zone lasts as long as this does. None if the year does not fit.
  std::optional<tm> DateAt(int64_t seconds) const;
  // As mktime. A time that the clocks skipped is read as if they had not yet gone forward.
  int64_t SecondsAt(const tm& date) const;

 private:
  // From `start` on, `value` holds: an index of offsets_, or the sum of all leap seconds.
  struct Period {
    int64_t start;
    int value;
  };
  class FileReader;

  TimeZone() = default;
  static const Period* PeriodAt(const std::vector<Period>& periods, int64_t seconds);
  const ZoneOffset& OffsetAt(int64_t seconds) const;
  int LeapSecondsAt(int64_t seconds) const;
  int NearestOffset(int64_t seconds, bool is_summer) const;

  std::vector<ZoneOffset> offsets_;
  std::vector<Period> changes_;
  std::vector<Period> leaps_;
  std::optional<ZoneRule> rule_;  // There is one if offsets_ is empty.
};

}  // namespace pwb
