#include "applets/sccs/history/date.h"

#include <algorithm>
#include <ctime>

#include "applets/sccs/base/faults.h"
#include "applets/sccs/base/lines.h"
#include "core/base/concat.h"
#include "core/os/clock.h"
#include "core/os/local_zone.h"
#include "core/text/calendar.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// Two digits name the hundred years that start here.
constexpr uint32_t kFirstShortYear = 1969;

uint32_t WidenYear(uint32_t year) { return year + (year >= kFirstShortYear % 100 ? 1900 : 2000); }

// Programs that were not ready for 2000 went on counting from 1900. They wrote 2015 as "115", as
// "19115", or as ";5", whose tens have run past '9' in ASCII.
std::optional<uint32_t> ParseYear(std::string_view text) {
  if (text.size() == 2 && text[0] > '9' && text[0] < 'A' && IsDigit(text[1]))
    return 1900 + 10 * (text[0] - '0') + DigitValue(text[1]);
  if (text.size() == 5 && text.starts_with("191")) text.remove_prefix(2);
  const std::optional<uint32_t> year = ParseNumber(text);
  if (!year || text.size() > 4) return std::nullopt;
  return text.size() == 4 ? *year : WidenYear(*year);
}

uint32_t DaysInMonth(uint32_t year, uint32_t month) {
  if (month == 2) return IsLeapYear(year) ? 29 : 28;
  return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

std::string JoinFields(uint32_t first, uint32_t second, uint32_t third, char separator) {
  return Concat(ZeroPadded(first, 2), separator, ZeroPadded(second, 2), separator,
                ZeroPadded(third, 2));
}

// Skips separators, and takes up to `width` digits.
std::optional<uint32_t> TakeCutoffField(std::string_view& text, int width) {
  while (!text.empty() && !IsDigit(text[0])) text.remove_prefix(1);
  return TakeDigits(text, 10, width);
}

}  // namespace

std::optional<int> TakeUtcOffset(std::string_view& time) {
  constexpr size_t kSize = std::string_view("+hhmm").size();
  if (time.size() < kSize) return std::nullopt;
  const std::string_view zone = time.substr(time.size() - kSize);
  if (zone[0] != '+' && zone[0] != '-') return std::nullopt;
  const std::optional<uint32_t> digits = ParseNumber(zone.substr(1));
  if (!digits) return std::nullopt;
  time.remove_suffix(kSize);
  time = time.substr(0, time.find('.'));
  const auto seconds = static_cast<int>(60 * (*digits / 100 * 60 + *digits % 100));
  return zone[0] == '-' ? -seconds : seconds;
}

Date Date::Now() {
  const tm local = LocalZone().DateAt(WallSeconds()).value_or(tm{});
  const auto field = [](int value) { return static_cast<uint32_t>(value); };
  return {field(local.tm_year + kTmFirstYear),
          field(local.tm_mon + 1),
          field(local.tm_mday),
          field(local.tm_hour),
          field(local.tm_min),
          field(local.tm_sec)};
}

std::optional<Date> Date::TryParse(std::string_view date, std::string_view time) {
  bool well_formed = true;
  const auto need = [&](std::optional<uint32_t> field) {
    well_formed &= field.has_value();
    return field.value_or(0);
  };
  const auto two_digits = [&](std::string_view text) {
    return need(text.size() <= 2 ? ParseNumber(text) : std::nullopt);
  };
  const Date result{need(ParseYear(TakeThrough(date, '/'))),
                    two_digits(TakeThrough(date, '/')),
                    two_digits(date),
                    two_digits(TakeThrough(time, ':')),
                    two_digits(TakeThrough(time, ':')),
                    two_digits(time)};
  return well_formed ? std::optional(result) : std::nullopt;
}

Date Date::ParseCutoff(std::string_view text) {
  constexpr std::ptrdiff_t kDigitsWithCentury = 14;
  const bool has_century = std::ranges::count_if(text, IsDigit) == kDigitsWithCentury;
  std::string_view rest = text;
  const std::optional<uint32_t> year = TakeCutoffField(rest, has_century ? 4 : 2);
  if (!year) Fail(Fault::kBadDate, text);
  Date date{.year = has_century ? *year : WidenYear(*year)};
  date.month = TakeCutoffField(rest, 2).value_or(12);
  date.day = TakeCutoffField(rest, 2).value_or(DaysInMonth(date.year, date.month));
  date.hour = TakeCutoffField(rest, 2).value_or(23);
  date.minute = TakeCutoffField(rest, 2).value_or(59);
  date.second = TakeCutoffField(rest, 2).value_or(59);
  if (TakeCutoffField(rest, 1) || !date.IsValid()) Fail(Fault::kBadDate, text);
  return date;
}

bool Date::IsValid() const {
  return month >= 1 && month <= 12 && day >= 1 && day <= DaysInMonth(year, month) && hour < 24 &&
         minute < 60 && second <= 60;
}

std::string Date::YearFirst() const { return JoinFields(year % 100, month, day, '/'); }
std::string Date::MonthFirst() const { return JoinFields(month, day, year % 100, '/'); }
std::string Date::Time() const { return JoinFields(hour, minute, second, ':'); }
std::string Date::Shown() const { return Concat(YearFirst(), ' ', Time()); }

std::string Date::Stored() const {
  return WidenYear(year % 100) == year ? Shown() : ZeroPadded(year / 100, 2) + Shown();
}

}  // namespace pwb::sccs
