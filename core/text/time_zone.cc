#include "core/text/time_zone.h"

#include <algorithm>
#include <cstdlib>

#include "core/text/strings.h"

namespace pwb {

// A file has a block with times of 4 bytes. From version 2 on, one with times of 8 follows it, and
// then the rule between two newlines.
class TimeZone::FileReader {
 public:
  explicit FileReader(std::string_view bytes) : rest_(bytes) {}

  std::optional<TimeZone> Read() {
    TimeZone zone = TakeBlock(4);
    if (is_sound_ && rest_.starts_with("TZif")) zone = TakeBlock(8);
    if (!is_sound_) return std::nullopt;
    if (!Trim(rest_).empty()) zone.rule_.emplace(Trim(rest_));
    return zone;
  }

 private:
  std::string_view TakeBytes(size_t size) {
    is_sound_ &= size <= rest_.size();
    const std::string_view bytes = rest_.substr(0, size);
    rest_.remove_prefix(bytes.size());
    return bytes;
  }

  int64_t TakeInteger(size_t size) {
    const std::string_view bytes = TakeBytes(size);
    uint64_t value = !bytes.empty() && !IsAscii(bytes[0]) ? UINT64_MAX : 0;
    for (const char byte : bytes) value = value << 8 | static_cast<uint8_t>(byte);
    return static_cast<int64_t>(value);
  }

  uint8_t TakeByte() { return static_cast<uint8_t>(TakeInteger(1)); }

  // No file has more of a thing than it has bytes.
  size_t TakeCount() {
    const auto count = static_cast<uint32_t>(TakeInteger(4));
    is_sound_ &= count <= rest_.size();
    return is_sound_ ? count : 0;
  }

  TimeZone TakeBlock(size_t time_size) {
    constexpr size_t kSignatureSize = 20;
    is_sound_ &= TakeBytes(kSignatureSize).starts_with("TZif");
    size_t indicators = TakeCount();
    indicators += TakeCount();
    TimeZone zone;
    zone.leaps_.resize(TakeCount());
    zone.changes_.resize(TakeCount());
    zone.offsets_.resize(TakeCount());
    const size_t names_size = TakeCount();
    is_sound_ &= !zone.offsets_.empty();

    for (Period& change : zone.changes_) change.start = TakeInteger(time_size);
    for (Period& change : zone.changes_) {
      change.value = TakeByte();
      is_sound_ &= static_cast<size_t>(change.value) < zone.offsets_.size();
    }
    TakeOffsets(zone.offsets_, names_size);
    for (Period& leap : zone.leaps_)
      leap = {TakeInteger(time_size), static_cast<int>(TakeInteger(4))};
    TakeBytes(indicators);
    return zone;
  }

  void TakeOffsets(std::vector<ZoneOffset>& offsets, size_t names_size) {
    constexpr size_t kOffsetSize = 6;
    FileReader records(TakeBytes(offsets.size() * kOffsetSize));
    const std::string_view names = TakeBytes(names_size);
    for (ZoneOffset& offset : offsets) {
      offset.seconds = static_cast<int>(records.TakeInteger(4));
      offset.is_summer = records.TakeByte() != 0;
      const std::string_view name =
          names.substr(std::min<size_t>(records.TakeByte(), names.size()));
      offset.name = name.substr(0, name.find('\0'));
      is_sound_ &= std::abs(int64_t{offset.seconds}) <= int64_t{2} * kSecondsInDay;
    }
  }

  std::string_view rest_;
  bool is_sound_ = true;
};

std::optional<TimeZone> TimeZone::FromFile(std::string_view bytes) {
  return FileReader(bytes).Read();
}

const TimeZone::Period* TimeZone::PeriodAt(const std::vector<Period>& periods, int64_t seconds) {
  const auto next = std::ranges::upper_bound(periods, seconds, {}, &Period::start);
  return next == periods.begin() ? nullptr : &next[-1];
}

const ZoneOffset& TimeZone::OffsetAt(int64_t seconds) const {
  if (rule_ && (changes_.empty() || seconds >= changes_.back().start))
    return rule_->OffsetAt(seconds);
  const Period* const period = PeriodAt(changes_, seconds);
  return offsets_[period != nullptr ? period->value : 0];
}

int TimeZone::LeapSecondsAt(int64_t seconds) const {
  const Period* const period = PeriodAt(leaps_, seconds);
  return period != nullptr ? period->value : 0;
}

std::optional<tm> TimeZone::DateAt(int64_t seconds) const {
  if (seconds < INT64_MIN / 2 || seconds > INT64_MAX / 2) return std::nullopt;
  const ZoneOffset& offset = OffsetAt(seconds);
  std::optional<tm> date = UtcDate(seconds + offset.seconds - LeapSecondsAt(seconds));
  if (!date) return std::nullopt;
  if (LeapSecondsAt(seconds) > LeapSecondsAt(seconds - 1)) ++date->tm_sec;
  date->tm_isdst = offset.is_summer ? 1 : 0;
  date->tm_gmtoff = offset.seconds;
  date->tm_zone = offset.name.c_str();
  return date;
}

// For a date that claims summer time in winter, or the reverse. No summer time has been shorter
// than a week. Where the years around have none, it is an hour ahead.
int TimeZone::NearestOffset(int64_t seconds, bool is_summer) const {
  constexpr int64_t kStride = int64_t{167} * kSecondsInHour;
  constexpr int64_t kFarthest = int64_t{2653} * kSecondsInDay;
  for (int64_t distance = 0; distance < kFarthest; distance += kStride) {
    for (const int64_t probe : {seconds - distance, seconds + distance}) {
      if (OffsetAt(probe).is_summer == is_summer) return OffsetAt(probe).seconds;
    }
  }
  return OffsetAt(seconds).seconds + (is_summer ? kSecondsInHour : -kSecondsInHour);
}

// The offset depends on the answer, so a guess is corrected twice. In a gap it never settles.
int64_t TimeZone::SecondsAt(const tm& date) const {
  const int64_t local = UtcSeconds(date);
  const int first = OffsetAt(local - OffsetAt(local).seconds).seconds;
  int offset = std::min(first, OffsetAt(local - first).seconds);
  if (date.tm_isdst >= 0) offset = NearestOffset(local - offset, date.tm_isdst > 0);
  const int64_t seconds = local - offset;
  return seconds + LeapSecondsAt(seconds + LeapSecondsAt(seconds));
}

}  // namespace pwb
