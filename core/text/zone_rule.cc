#include "core/text/zone_rule.h"

#include <algorithm>
#include <optional>

#include "core/text/strings.h"

namespace pwb {
namespace {

// Three or more letters, or as many characters between < and >.
std::string TakeZoneName(std::string_view& text) {
  const bool is_quoted = text.starts_with('<') && Contains(text, '>');
  const size_t letters = std::ranges::find_if_not(text, IsAlpha) - text.begin();
  const std::string_view name =
      is_quoted ? text.substr(1, text.find('>') - 1) : text.substr(0, letters);
  if (name.size() < 3) return "";
  text.remove_prefix(name.size() + (is_quoted ? 2 : 0));
  return std::string(name);
}

int TakeSmallNumber(std::string_view& text, int most) {
  return static_cast<int>(TakeNumber(text, most).value_or(0));
}

// [+|-]hh[:mm[:ss]], in seconds.
std::optional<int> TakeDuration(std::string_view& text, int most_hours) {
  const bool is_negative = ConsumePrefix(text, "-");
  if (!is_negative) ConsumePrefix(text, "+");
  if (text.empty() || !IsDigit(text[0])) return std::nullopt;
  int seconds = TakeSmallNumber(text, most_hours) * kSecondsInHour;
  if (ConsumePrefix(text, ":")) seconds += TakeSmallNumber(text, 59) * 60;
  if (ConsumePrefix(text, ":")) seconds += TakeSmallNumber(text, 59);
  return is_negative ? -seconds : seconds;
}

}  // namespace

ZoneRule::Change ZoneRule::Change::Take(std::string_view& text, Change by_default) {
  constexpr int kMostHoursOfChange = 167;
  if (!ConsumePrefix(text, ",")) return by_default;
  Change change{Form::kDayFrom0, 1, 1, 0};
  if (ConsumePrefix(text, "M")) {
    change.form = Form::kWeekdayOfMonth;
    change.month = TakeSmallNumber(text, 12);
    if (ConsumePrefix(text, ".")) change.week = TakeSmallNumber(text, 5);
    if (ConsumePrefix(text, ".")) change.day = TakeSmallNumber(text, 6);
  } else {
    if (ConsumePrefix(text, "J")) change.form = Form::kDayWithoutLeapDay;
    change.day = TakeSmallNumber(text, 365);
  }
  if (ConsumePrefix(text, "/")) change.time = TakeDuration(text, kMostHoursOfChange).value_or(0);
  return change;
}

int64_t ZoneRule::Change::LocalSecondsIn(int64_t year) const {
  constexpr int kFirstOfMarch = 60;
  int64_t days = DaysBefore(year, month - 1);
  if (form == Form::kWeekdayOfMonth) {
    days += FloorRemainder(day - WeekdayOf(days), 7) + 7 * (week - 1);
    if (days >= DaysBefore(year, month)) days -= 7;
  } else {
    const bool counts_from_0 =
        form == Form::kDayFrom0 || (IsLeapYear(year) && day >= kFirstOfMarch);
    days += counts_from_0 ? day : day - 1;
  }
  return days * kSecondsInDay + time;
}

// POSIX counts offsets towards the west.
ZoneRule::ZoneRule(std::string_view text) {
  constexpr int kMostHoursOfOffset = 24;
  standard_.name = TakeZoneName(text);
  if (standard_.name.empty()) return;
  const std::optional<int> west = TakeDuration(text, kMostHoursOfOffset);
  if (!west) return;
  standard_.seconds = -*west;
  summer_.name = TakeZoneName(text);
  summer_.is_summer = true;
  summer_.seconds = -TakeDuration(text, kMostHoursOfOffset).value_or(*west - kSecondsInHour);
  start_ = Change::Take(text, start_);
  end_ = Change::Take(text, end_);
}

const ZoneOffset& ZoneRule::OffsetAt(int64_t seconds) const {
  if (summer_.name.empty()) return standard_;
  const std::optional<tm> date = UtcDate(seconds);
  if (!date) return standard_;
  const int64_t year = int64_t{date->tm_year} + kTmFirstYear;
  const int64_t start = start_.LocalSecondsIn(year) - standard_.seconds;
  const int64_t end = end_.LocalSecondsIn(year) - summer_.seconds;
  // South of the equator, summer ends before it starts.
  const bool is_summer =
      start <= end ? seconds >= start && seconds < end : seconds >= start || seconds < end;
  return is_summer ? summer_ : standard_;
}

}  // namespace pwb
