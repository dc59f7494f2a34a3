#include "core/text/time_format.h"

#include <algorithm>
#include <cstdlib>

#include "core/base/concat.h"
#include "core/text/calendar.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

constexpr int kWidestTimeField = 1 << 20;

struct TimeConversion {
  char padding = '\0';  // One of the flags `_`, `-` and `0`, if any was given.
  bool in_capitals = false;
  bool swaps_case = false;
  size_t width = 0;
  char letter = '\0';  // None if the format ends first, or if E or O does not suit it.
};

TimeConversion TakeTimeConversion(std::string_view& format) {
  TimeConversion conversion;
  for (; !format.empty() && Contains("_-0^#", format[0]); format.remove_prefix(1)) {
    conversion.in_capitals |= format[0] == '^';
    conversion.swaps_case |= format[0] == '#';
    if (!Contains("^#", format[0])) conversion.padding = format[0];
  }
  conversion.width = static_cast<size_t>(TakeNumber(format, kWidestTimeField).value_or(0));
  std::string_view unsuited;
  if (ConsumePrefix(format, "E")) {
    unsuited = "aAbBdDeFgGhHIjklmMSUVwW";
  } else if (ConsumePrefix(format, "O")) {
    unsuited = "aAcDFxXY";
  }
  if (format.empty()) return conversion;
  if (!Contains(unsuited, format[0])) conversion.letter = format[0];
  format.remove_prefix(1);
  return conversion;
}

struct IsoWeek {
  int64_t year;
  int number;
};

// A week belongs to the year of its Thursday.
IsoWeek IsoWeekOf(const tm& date) {
  const auto days_in = [](int64_t year) { return IsLeapYear(year) ? 366 : 365; };
  int64_t year = int64_t{date.tm_year} + kTmFirstYear;
  int thursday = date.tm_yday - (date.tm_wday + 6) % 7 + 3;
  if (thursday < 0) {
    thursday += days_in(--year);
  } else if (thursday >= days_in(year)) {
    thursday -= days_in(year++);
  }
  return {year, thursday / 7 + 1};
}

struct TimeNumber {
  int64_t value;
  size_t digits;
  char padding = '0';
};

std::optional<TimeNumber> NumberFor(char letter, const tm& date) {
  const int64_t year = int64_t{date.tm_year} + kTmFirstYear;
  const int hour_of_12 = (date.tm_hour + 11) % 12 + 1;
  const int days_since_monday = (date.tm_wday + 6) % 7;
  switch (letter) {
    case 'C': return TimeNumber{FloorDivide(year, 100), 1};
    case 'd': return TimeNumber{date.tm_mday, 2};
    case 'e': return TimeNumber{date.tm_mday, 2, '_'};
    case 'G': return TimeNumber{IsoWeekOf(date).year, 1};
    case 'g': return TimeNumber{FloorRemainder(IsoWeekOf(date).year, 100), 2};
    case 'H': return TimeNumber{date.tm_hour, 2};
    case 'I': return TimeNumber{hour_of_12, 2};
    case 'j': return TimeNumber{date.tm_yday + 1, 3};
    case 'k': return TimeNumber{date.tm_hour, 2, '_'};
    case 'l': return TimeNumber{hour_of_12, 2, '_'};
    case 'M': return TimeNumber{date.tm_min, 2};
    case 'm': return TimeNumber{date.tm_mon + 1, 2};
    case 'S': return TimeNumber{date.tm_sec, 2};
    case 's': return TimeNumber{UtcSeconds(date) - date.tm_gmtoff, 1, '_'};
    case 'U': return TimeNumber{(date.tm_yday + 7 - date.tm_wday) / 7, 2};
    case 'u': return TimeNumber{days_since_monday + 1, 1};
    case 'V': return TimeNumber{IsoWeekOf(date).number, 2};
    case 'W': return TimeNumber{(date.tm_yday + 7 - days_since_monday) / 7, 2};
    case 'w': return TimeNumber{date.tm_wday, 1};
    case 'Y': return TimeNumber{year, 1};
    case 'y': return TimeNumber{FloorRemainder(year, 100), 2};
    default: return std::nullopt;
  }
}

void AppendPadded(std::string& out, std::string_view text, size_t width, char filler) {
  out.append(width - std::min(width, text.size()), filler);
  out += text;
}

void AppendTimeNumber(std::string& out, const TimeConversion& conversion, TimeNumber number) {
  const char padding = conversion.padding != '\0' ? conversion.padding : number.padding;
  const size_t width = std::max(conversion.width, padding == '-' ? 0 : number.digits);
  const std::string text = Concat(number.value);
  if (padding != '0') return AppendPadded(out, text, width, ' ');
  const size_t sign_size = number.value < 0 ? 1 : 0;
  out.append(text, 0, sign_size);
  AppendPadded(out, text.substr(sign_size), width - sign_size, '0');
}

// `#` puts names in capitals, and what is in capitals already into small letters.
// NOLINTNEXTLINE(misc-no-recursion): no shorthand holds another.
std::optional<std::string> TextFor(const TimeConversion& conversion, const tm& date) {
  const auto name = [&conversion](std::string_view text) {
    return conversion.swaps_case || conversion.in_capitals ? InUpperCase(text) : std::string(text);
  };
  const auto mark = [&](std::string_view text) {
    return conversion.swaps_case ? InLowerCase(text) : name(text);
  };
  switch (conversion.letter) {
    case 'A': return name(kDayNames[date.tm_wday]);
    case 'a': return name({kDayNames[date.tm_wday], 3});
    case 'B': return name(kMonthNames[date.tm_mon]);
    case 'b':
    case 'h': return name({kMonthNames[date.tm_mon], 3});
    case 'P': return date.tm_hour < 12 ? "am" : "pm";
    case 'p': return mark(date.tm_hour < 12 ? "AM" : "PM");
    case 'Z': return mark(date.tm_zone != nullptr ? date.tm_zone : "");
    case 'n': return "\n";
    case 't': return "\t";
    case '%': return "%";
    default: break;
  }
  const std::string_view longhand = ShorthandFor(conversion.letter);
  if (longhand.empty()) return std::nullopt;
  const std::string text = FormatTime(longhand, date);
  return conversion.in_capitals ? InUpperCase(text) : text;
}

// NOLINTNEXTLINE(misc-no-recursion)
void AppendTimeField(std::string& out, std::string_view& format, const tm& date) {
  const std::string_view start = format;
  format.remove_prefix(1);
  const TimeConversion conversion = TakeTimeConversion(format);
  const char filler = conversion.padding == '0' ? '0' : ' ';
  if (const std::optional<TimeNumber> number = NumberFor(conversion.letter, date)) {
    AppendTimeNumber(out, conversion, *number);
  } else if (conversion.letter == 'z') {
    const int64_t minutes = std::abs(date.tm_gmtoff) / 60;
    AppendPadded(out, date.tm_gmtoff < 0 ? "-" : "+", conversion.width, filler);
    AppendTimeNumber(out, conversion, {minutes / 60 * 100 + minutes % 60, 4});
  } else if (const std::optional<std::string> text = TextFor(conversion, date)) {
    AppendPadded(out, *text, conversion.width, filler);
  } else {
    const std::string_view unknown = start.substr(0, start.size() - format.size());
    AppendPadded(out, conversion.in_capitals ? InUpperCase(unknown) : std::string(unknown),
                 conversion.width, filler);
  }
}

}  // namespace

std::string_view ShorthandFor(char letter) {
  switch (letter) {
    case 'c': return "%a %b %e %H:%M:%S %Y";
    case 'D':
    case 'x': return "%m/%d/%y";
    case 'F': return "%Y-%m-%d";
    case 'R': return "%H:%M";
    case 'r': return "%I:%M:%S %p";
    case 'T':
    case 'X': return "%H:%M:%S";
    default: return "";
  }
}

// NOLINTNEXTLINE(misc-no-recursion)
std::string FormatTime(std::string_view format, const tm& date) {
  std::string out;
  while (!format.empty()) {
    const std::string_view plain = format.substr(0, format.find('%'));
    out += plain;
    format.remove_prefix(plain.size());
    if (!format.empty()) AppendTimeField(out, format, date);
  }
  return out;
}

}  // namespace pwb
