// Each conversion stores what it read under its letter. The date is worked out at the end, since
// some letters mean nothing alone: an hour of 12 needs `%p`, and a week its weekday.
#include <array>
#include <span>

#include "core/text/calendar.h"
#include "core/text/strings.h"
#include "core/text/time_format.h"

namespace pwb {
namespace {

struct NumberField {
  char letter;
  char stored_as;
  int16_t least;
  int16_t most;
};

constexpr NumberField kNumberFields[] = {
    {'C', 'C', 0, 99}, {'d', 'd', 1, 31}, {'e', 'd', 1, 31},   {'G', 'G', 0, 9999},
    {'g', 'G', 0, 99}, {'H', 'H', 0, 23}, {'I', 'I', 1, 12},   {'j', 'j', 1, 366},
    {'k', 'H', 0, 23}, {'l', 'I', 1, 12}, {'M', 'M', 0, 59},   {'m', 'm', 1, 12},
    {'S', 'S', 0, 61}, {'U', 'U', 0, 53}, {'u', 'w', 1, 7},    {'V', 'V', 0, 53},
    {'W', 'W', 0, 53}, {'w', 'w', 0, 6},  {'Y', 'Y', 0, 9999}, {'y', 'y', 0, 99},
};

constexpr const char* kHalvesOfDay[] = {"AM", "PM"};

class TimeParser {
 public:
  explicit TimeParser(std::string_view text) : text_(text) {}

  // NOLINTNEXTLINE(misc-no-recursion): no shorthand holds another.
  bool Match(std::string_view format) {
    while (!format.empty()) {
      const char c = format[0];
      format.remove_prefix(1);
      if (IsSpace(c)) {
        text_ = TrimLeft(text_);
      } else if (c != '%') {
        if (!ConsumePrefix(text_, {&c, 1})) return false;
      } else {
        const size_t letter = format.find_first_not_of("_-^#0123456789EO");
        if (letter == std::string_view::npos || !Convert(format[letter])) return false;
        format.remove_prefix(letter + 1);
      }
    }
    return true;
  }

  ParsedTime Result() const {
    tm date{};
    const int year = Year();
    date.tm_year = year - kTmFirstYear;
    date.tm_mon = Field('m').value_or(1) - 1;
    date.tm_mday = Field('d').value_or(0);
    if (const std::optional<int> day = DayOfYear(year); day && !Field('d')) {
      date.tm_mon = 0;
      date.tm_mday = *day;
    }
    const std::optional<int> hour_of_12 = Field('I');
    date.tm_hour =
        hour_of_12 ? *hour_of_12 % 12 + 12 * Field('p').value_or(0) : Field('H').value_or(0);
    date.tm_min = Field('M').value_or(0);
    date.tm_sec = Field('S').value_or(0);
    return {date, seconds_};
  }

 private:
  std::optional<int> Field(char letter) const { return fields_[static_cast<uint8_t>(letter)]; }
  void Store(char letter, int value) { fields_[static_cast<uint8_t>(letter)] = value; }

  // NOLINTNEXTLINE(misc-no-recursion)
  bool Convert(char letter) {
    for (const NumberField& field : kNumberFields) {
      if (field.letter == letter) return TakeField(field);
    }
    switch (letter) {
      case 'A':
      case 'a': return TakeName(kDayNames, 'w', 0);
      case 'B':
      case 'b':
      case 'h': return TakeName(kMonthNames, 'm', 1);
      case 'p': return TakeName(kHalvesOfDay, 'p', 0);
      case 's': return (seconds_ = TakeNumber(text_, uint64_t{1} << 55)).has_value();
      case 'n':
      case 't': return Match(" ");
      case 'Z': return SkipZoneName();
      case 'z': return SkipZoneOffset();
      case '%': return ConsumePrefix(text_, "%");
      default: return !ShorthandFor(letter).empty() && Match(ShorthandFor(letter));
    }
  }

  // A digit that would certainly make the number too large is left for the next field.
  bool TakeField(const NumberField& field) {
    text_ = TrimLeft(text_);
    int value = 0;
    size_t size = 0;
    for (int room = field.most; room > 0 && 10 * value <= field.most; room /= 10) {
      if (size == text_.size() || !IsDigit(text_[size])) break;
      value = 10 * value + DigitValue(text_[size++]);
    }
    text_.remove_prefix(size);
    Store(field.stored_as, value);
    return size > 0 && value >= field.least && value <= field.most;
  }

  bool TakeWordInAnyCase(std::string_view word) {
    if (InLowerCase(text_.substr(0, word.size())) != InLowerCase(word)) return false;
    text_.remove_prefix(word.size());
    return true;
  }

  bool TakeName(std::span<const char* const> names, char stored_as, int number) {
    for (const std::string_view name : names) {
      Store(stored_as, number++);
      if (TakeWordInAnyCase(name) || TakeWordInAnyCase(name.substr(0, 3))) return true;
    }
    return false;
  }

  bool SkipZoneName() {
    text_ = TrimLeft(text_);
    while (!text_.empty() && !IsSpace(text_[0])) text_.remove_prefix(1);
    return true;
  }

  // Z, or a sign and hh, hhmm or hh:mm.
  bool SkipZoneOffset() {
    text_ = TrimLeft(text_);
    if (ConsumePrefix(text_, "Z")) return true;
    if (!ConsumePrefix(text_, "+") && !ConsumePrefix(text_, "-")) return false;
    if (!SkipTwoDigits()) return false;
    ConsumePrefix(text_, ":");
    SkipTwoDigits();
    return true;
  }

  bool SkipTwoDigits() {
    if (text_.size() < 2 || !IsDigit(text_[0]) || !IsDigit(text_[1])) return false;
    text_.remove_prefix(2);
    return true;
  }

  int Year() const {
    constexpr int kFirstYearOfTwoDigits = 69;
    const std::optional<int> in_century = Field('y');
    if (const std::optional<int> century = Field('C'))
      return 100 * *century + in_century.value_or(0);
    if (in_century) return *in_century + (*in_century < kFirstYearOfTwoDigits ? 2000 : 1900);
    return Field('Y').value_or(kTmFirstYear);
  }

  // From 1. Week 1 starts on the year's first Sunday for `%U`, and on its first Monday for `%W`.
  std::optional<int> DayOfYear(int year) const {
    const std::optional<int> weekday = Field('w');
    const std::optional<int> week = Field('U') ? Field('U') : Field('W');
    if (Field('j') || !weekday || !week) return Field('j');
    const int first_weekday = Field('U') ? 0 : 1;
    const int first_week = FloorRemainder(first_weekday - WeekdayOf(DaysBefore(year, 0)), 7);
    return first_week + 7 * (*week - 1) + FloorRemainder(*weekday - first_weekday, 7) + 1;
  }

  std::string_view text_;
  std::array<std::optional<int>, 128> fields_{};
  std::optional<int64_t> seconds_;
};

}  // namespace

std::optional<ParsedTime> ParseTime(std::string_view text, std::string_view format) {
  TimeParser parser(text);
  if (!parser.Match(format)) return std::nullopt;
  return parser.Result();
}

}  // namespace pwb
