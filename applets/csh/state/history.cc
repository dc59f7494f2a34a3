#include "applets/csh/state/history.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/hash_map.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

std::optional<int64_t> TimeStampOf(std::string_view line) {
  return ConsumePrefix(line, "#+") ? ParseInteger(TrimRight(line)) : std::nullopt;
}

template <typename Predicate>
const Event* FindLatest(const std::deque<Event>& events, Predicate wanted) {
  const auto found = std::find_if(events.rbegin(), events.rend(), wanted);
  return found == events.rend() ? nullptr : &*found;
}

}  // namespace

const Event* History::FindNumber(int64_t number) const {
  return FindLatest(events_, [number](const Event& event) { return event.number == number; });
}

const Event* History::FindStartingWith(std::string_view prefix) const {
  return FindLatest(events_, [prefix](const Event& e) { return e.text.starts_with(prefix); });
}

const Event* History::FindContaining(std::string_view part) const {
  return FindLatest(events_, [part](const Event& event) { return Contains(event.text, part); });
}

void History::Add(Event event, const HistoryPolicy& policy) {
  const auto is_twin = [&event](const Event& other) { return other.text == event.text; };
  switch (policy.duplicates) {
    case Duplicates::kKeep: break;
    case Duplicates::kSkipAll:
      if (std::ranges::any_of(events_, is_twin)) return;
      break;
    case Duplicates::kSkipIfPrevious:
      if (!events_.empty() && is_twin(events_.back())) return;
      break;
    case Duplicates::kEraseOlder: std::erase_if(events_, is_twin); break;
  }
  event.number = next_number_++;
  events_.push_back(std::move(event));
  while (events_.size() > std::max<size_t>(policy.size, 1)) events_.pop_front();
}

void History::Merge(std::vector<Event> others, const HistoryPolicy& policy) {
  std::vector<Event> merged = MergeEvents(events_, std::move(others));
  next_number_ -= std::ssize(events_);
  events_.clear();
  for (Event& event : merged) Add(std::move(event), policy);
}

std::vector<Event> ParseHistoryFile(std::string_view text) {
  std::vector<Event> events;
  int64_t time = 0;
  bool continued = false;
  for (const std::string_view line : Split(text, '\n')) {
    const std::optional<int64_t> stamp = TimeStampOf(line);
    if (stamp) {
      time = *stamp;
    } else if (continued && !line.empty()) {
      Append(events.back().text, '\n', line);
      events.back().literal = events.back().text;
    } else if (!Trim(line).empty()) {
      events.push_back({std::string(line), std::string(line), time});
    }
    continued = !stamp && line.ends_with('\\');
  }
  return events;
}

std::string FormatHistoryFile(std::span<const Event> events, bool literally) {
  std::string text;
  for (const Event& event : events)
    Append(text, "#+", event.time, '\n', literally ? event.literal : event.text, '\n');
  return text;
}

std::vector<Event> MergeEvents(const std::deque<Event>& own, std::vector<Event> others) {
  StringSet known;
  for (const Event& event : own) {
    known.insert(Concat(event.time, ' ', event.text));
    known.insert(Concat(event.time, ' ', event.literal));
  }
  std::erase_if(others,
                [&](const Event& e) { return known.contains(Concat(e.time, ' ', e.text)); });
  std::vector<Event> merged;
  std::ranges::merge(others, own, std::back_inserter(merged), {}, &Event::time, &Event::time);
  return merged;
}

}  // namespace pwb::csh
