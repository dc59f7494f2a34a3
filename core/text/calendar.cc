#include "core/text/calendar.h"

#include <climits>

namespace pwb {
namespace {

constexpr int kDaysIn400Years = 400 * 365 + 97;

int64_t LeapYearsBefore(int64_t year) {
  return FloorDivide(year - 1, 4) - FloorDivide(year - 1, 100) + FloorDivide(year - 1, 400);
}

}  // namespace

int64_t DaysBefore(int64_t year, int64_t month) {
  static constexpr int16_t kDaysBeforeMonth[] = {0,   31,  59,  90,  120, 151,
                                                 181, 212, 243, 273, 304, 334};
  year += FloorDivide(month, 12);
  month = FloorRemainder(month, 12);
  const int64_t leap_days = LeapYearsBefore(month > 1 ? year + 1 : year) - LeapYearsBefore(1970);
  return 365 * (year - 1970) + leap_days + kDaysBeforeMonth[month];
}

std::optional<tm> UtcDate(int64_t seconds) {
  const int64_t days = FloorDivide(seconds, kSecondsInDay);
  // The mean length of a year leads to within one of the answer.
  int64_t year = 1970 + FloorDivide(days * 400, kDaysIn400Years) + 1;
  while (DaysBefore(year, 0) > days) --year;
  if (year - kTmFirstYear < INT_MIN || year - kTmFirstYear > INT_MAX) return std::nullopt;
  int month = 11;
  while (DaysBefore(year, month) > days) --month;

  const int second_of_day = FloorRemainder(seconds, kSecondsInDay);
  tm date{};
  date.tm_year = static_cast<int>(year - kTmFirstYear);
  date.tm_mon = month;
  date.tm_mday = static_cast<int>(days - DaysBefore(year, month)) + 1;
  date.tm_yday = static_cast<int>(days - DaysBefore(year, 0));
  date.tm_wday = WeekdayOf(days);
  date.tm_hour = second_of_day / kSecondsInHour;
  date.tm_min = second_of_day / 60 % 60;
  date.tm_sec = second_of_day % 60;
  date.tm_zone = "GMT";
  return date;
}

int64_t UtcSeconds(const tm& date) {
  const int64_t days =
      DaysBefore(int64_t{date.tm_year} + kTmFirstYear, date.tm_mon) + date.tm_mday - 1;
  return ((days * 24 + date.tm_hour) * 60 + date.tm_min) * 60 + date.tm_sec;
}

}  // namespace pwb
