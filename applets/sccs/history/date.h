#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace pwb::sccs {

// A local date and time. SCCS stores no time zone.
struct Date {
  uint32_t year = 0;  // With the century.
  uint32_t month = 0;
  uint32_t day = 0;
  uint32_t hour = 0;
  uint32_t minute = 0;
  uint32_t second = 0;

  static Date Now();
  // "yy/mm/dd" and "hh:mm:ss". Checks only the form: a wrong clock is no reason to lose a history.
  static std::optional<Date> TryParse(std::string_view date, std::string_view time);
  // YY[MM[DD[HH[MM[SS]]]]], where missing fields take their highest value.
  static Date ParseCutoff(std::string_view text);

  bool IsValid() const;

  std::string YearFirst() const;   // yy/mm/dd
  std::string MonthFirst() const;  // mm/dd/yy
  std::string Time() const;        // hh:mm:ss
  std::string Shown() const;       // yy/mm/dd hh:mm:ss
  std::string Stored() const;      // Likewise, with the century where two digits would be misread.

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const Date&, const Date&) = default;
};

// A time of the v6 format is hh:mm:ss[.fraction]+hhmm. This leaves the hh:mm:ss of such a one, and
// returns its offset in seconds. Any other it leaves alone.
std::optional<int> TakeUtcOffset(std::string_view& time);

}  // namespace pwb::sccs
