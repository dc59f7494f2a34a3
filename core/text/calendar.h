// The Gregorian calendar, for any year that an int holds. A date is the C library's `tm`.
#pragma once

#include <cstdint>
#include <ctime>
#include <optional>

namespace pwb {

inline constexpr int kSecondsInHour = 60 * 60;
inline constexpr int kSecondsInDay = 24 * kSecondsInHour;
inline constexpr int kTmFirstYear = 1900;

inline constexpr const char* kDayNames[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                            "Thursday", "Friday", "Saturday"};
inline constexpr const char* kMonthNames[] = {"January",   "February", "March",    "April",
                                              "May",       "June",     "July",     "August",
                                              "September", "October",  "November", "December"};

// These round towards minus infinity. The divisor is positive.
constexpr int64_t FloorDivide(int64_t a, int64_t b) { return a / b - (a % b < 0 ? 1 : 0); }
constexpr int FloorRemainder(int64_t a, int b) { return static_cast<int>((a % b + b) % b); }

constexpr bool IsLeapYear(int64_t year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

// From 1970 to the start of a month. Months count from 0, and may lie outside the year.
int64_t DaysBefore(int64_t year, int64_t month);
// Sunday is 0.
constexpr int WeekdayOf(int64_t days_since_1970) { return FloorRemainder(days_since_1970 + 4, 7); }

// None if the year does not fit.
std::optional<tm> UtcDate(int64_t seconds);
// The inverse. Fields outside their ranges are carried, and the zone's fields are not read.
int64_t UtcSeconds(const tm& date);

}  // namespace pwb
