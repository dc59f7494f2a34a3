// The commands typed so far, and the file that keeps them between sessions.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pwb::csh {

struct Event {
  std::string text;       // Its words, after history substitution.
  std::string literal{};  // As it was typed.
  int64_t time = 0;
  int64_t number = 0;
};

// What becomes of a command that is there already: the values of `histdup`.
enum class Duplicates { kKeep, kSkipAll, kSkipIfPrevious, kEraseOlder };

struct HistoryPolicy {
  size_t size;
  Duplicates duplicates = Duplicates::kKeep;
};

class History {
 public:
  const std::deque<Event>& events() const { return events_; }  // The oldest first.
  int64_t next_number() const { return next_number_; }

  // Each gives the latest such event, or null.
  const Event* Latest() const { return events_.empty() ? nullptr : &events_.back(); }
  const Event* FindNumber(int64_t number) const;
  const Event* FindStartingWith(std::string_view prefix) const;
  const Event* FindContaining(std::string_view part) const;

  void Add(Event event, const HistoryPolicy& policy);
  // Adds those of `others` that are not here, in order of time.
  void Merge(std::vector<Event> others, const HistoryPolicy& policy);
  void Clear() { events_.clear(); }

 private:
  std::deque<Event> events_;
  int64_t next_number_ = 1;
};

// A history file has two lines for each event: `#+` and its time in seconds, then its text, which
// goes on over lines that end in a backslash. Events without a time are read too.
std::vector<Event> ParseHistoryFile(std::string_view text);
std::string FormatHistoryFile(std::span<const Event> events, bool literally);

// Both lists in order of time, without the `others` that are also in `own`.
std::vector<Event> MergeEvents(const std::deque<Event>& own, std::vector<Event> others);

}  // namespace pwb::csh
