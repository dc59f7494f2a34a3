// A time zone as POSIX writes it in TZ, such as "CET-1CEST,M3.5.0,M10.5.0/3".
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/text/calendar.h"

namespace pwb {

struct ZoneOffset {
  int seconds = 0;  // East of Greenwich.
  bool is_summer = false;
  std::string name{};
};

class ZoneRule {
 public:
  // It takes as much as makes sense, as C libraries do; the least is a nameless UTC. A summer time
  // without dates has those of the United States.
  explicit ZoneRule(std::string_view text);

  const ZoneOffset& OffsetAt(int64_t seconds) const;

 private:
  // When in each year the clocks change.
  struct Change {
    enum class Form { kDayFrom0, kDayWithoutLeapDay, kWeekdayOfMonth };

    static Change Take(std::string_view& text, Change by_default);
    int64_t LocalSecondsIn(int64_t year) const;

    Form form;
    int month;  // From 1.
    int week;   // From 1; 5 is the last.
    int day;    // Of the year, or of the week.
    int time = 2 * kSecondsInHour;
  };

  ZoneOffset standard_;
  ZoneOffset summer_;  // Nameless if there is none.
  Change start_{Change::Form::kWeekdayOfMonth, 3, 2, 0};
  Change end_{Change::Form::kWeekdayOfMonth, 11, 1, 0};
};

}  // namespace pwb
