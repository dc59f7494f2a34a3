// Clocks were wrong and time zones changed, so dates alone could put a file's revisions out of
// order. Each line of a history therefore runs in the order of its SIDs, which makes it end with
// the version that `get` gives, and a revision counts as no earlier than its previous one.
//
// By that rule one date in the future would hold back all the later work on its file. So such a
// date is replaced first, by the previous revision's.
#include "applets/sccs/export/timeline.h"

#include <algorithm>
#include <ctime>
#include <map>

#include "applets/sccs/base/faults.h"
#include "core/base/sort.h"
#include "core/os/local_zone.h"
#include "core/text/calendar.h"

namespace pwb::sccs {
namespace {

// git refuses any other.
bool IsRealZone(int utc_offset) { return std::abs(utc_offset) <= 14 * kSecondsInHour; }

// A delta that records no time zone is taken to be in the current one.
Moment MomentOf(const Delta& delta) {
  tm local{};
  local.tm_year = static_cast<int>(delta.date.year) - kTmFirstYear;
  local.tm_mon = static_cast<int>(delta.date.month) - 1;
  local.tm_mday = static_cast<int>(delta.date.day);
  local.tm_hour = static_cast<int>(delta.date.hour);
  local.tm_min = static_cast<int>(delta.date.minute);
  local.tm_sec = static_cast<int>(delta.date.second);
  local.tm_isdst = -1;
  if (delta.utc_offset && IsRealZone(*delta.utc_offset))
    return {UtcSeconds(local) - *delta.utc_offset, *delta.utc_offset};
  const int64_t seconds = LocalZone().SecondsAt(local);
  return {seconds, static_cast<int>(LocalZone().DateAt(seconds).value_or(tm{}).tm_gmtoff)};
}

std::string WithCentury(const Date& date) { return ZeroPadded(date.year / 100, 2) + date.Shown(); }

std::vector<const Delta*> LiveBySid(const History& history) {
  std::vector<const Delta*> live;
  for (const Delta& delta : history.deltas) {
    if (!delta.removed) live.push_back(&delta);
  }
  SortCompactly(live, [](const Delta* a, const Delta* b) {
    return a->sid != b->sid ? a->sid < b->sid : a < b;
  });
  return live;
}

// The revision of the nearest ancestor that has one yet.
std::optional<size_t> FindFork(const History& history, const Delta& delta,
                               const Timeline::Placement& placement) {
  const Delta* ancestor = history.FindSerial(delta.parent);
  while (ancestor != nullptr && !placement[history.IndexOf(*ancestor)])
    ancestor = history.FindSerial(ancestor->parent);
  return ancestor == nullptr ? std::nullopt : placement[history.IndexOf(*ancestor)];
}

}  // namespace

Timeline::Placement Timeline::Add(const SFile& file, size_t number) {
  const History& history = file.history();
  const size_t first = revisions_.size();
  Placement placement(history.deltas.size());
  std::map<Sid, size_t> tips;  // By line.
  for (const Delta* const delta : LiveBySid(history)) {
    std::optional<size_t> previous;
    if (const auto tip = tips.find(delta->sid.line()); tip != tips.end()) {
      previous = tip->second;
    } else if (!delta->sid.on_trunk()) {
      previous = FindFork(history, *delta, placement);
    }
    tips[delta->sid.line()] = revisions_.size();
    placement[history.IndexOf(*delta)] = revisions_.size();
    revisions_.push_back({number, delta->sid, previous, MomentOf(*delta), delta->user,
                          delta->comment, delta->mrs, ""});
    MendDate(file, *delta, revisions_.back());
  }
  PWB_CHECK(revisions_.size() > first);
  revisions_[first].trailers += PrefixLines("SCCS-Description: ", history.description);
  KeepSuperseded(file, placement);
  return placement;
}

void Timeline::MendDate(const SFile& file, const Delta& delta, Revision& revision) const {
  int64_t& seconds = revision.date.seconds;
  if (seconds >= 0 && seconds <= now_) return;
  const std::string stated = WithCentury(delta.date);
  Append(revision.trailers, "SCCS-Date: ", stated, '\n');
  if (seconds < 0) {
    seconds = 0;  // git has no dates before 1970.
    return;
  }
  session_.Warn(file.names().s_file(),
                Describe(Fault::kFutureDate, Concat(delta.sid.ToString(), " is dated ", stated)));
  seconds = revision.previous ? revisions_[*revision.previous].date.seconds
                              : EarliestPastDate(file.history());
}

int64_t Timeline::EarliestPastDate(const History& history) const {
  int64_t earliest = now_;
  for (const Delta& delta : history.deltas) earliest = std::min(earliest, MomentOf(delta).seconds);
  return std::max<int64_t>(earliest, 0);
}

void Timeline::KeepSuperseded(const SFile& file, const Placement& placement) {
  const History& history = file.history();
  for (const Delta& entry : history.deltas) {
    if (!entry.superseded) continue;
    session_.Warn(file.names().s_file(), Describe(Fault::kSuperseded, entry.sid.ToString()));
    const std::string commentary = Concat(entry.sid.ToString(), ' ', WithCentury(entry.date), ' ',
                                          entry.user, '\n', entry.mrs, entry.comment);
    if (const std::optional<size_t> heir = placement[history.IndexOf(entry.serial)])
      revisions_[*heir].trailers += PrefixLines("SCCS-Superseded: ", commentary);
  }
}

std::vector<Turn> Timeline::InOrder() const {
  std::vector<Turn> turns;
  turns.reserve(revisions_.size());
  for (const Revision& revision : revisions_) {
    Turn turn{revision.date.seconds, 0, turns.size()};
    if (revision.previous) {
      PWB_CHECK(*revision.previous < turns.size());
      turn.time = std::max(turn.time, turns[*revision.previous].time);
      turn.depth = turns[*revision.previous].depth + 1;
    }
    turns.push_back(turn);
  }
  SortCompactly(turns);
  return turns;
}

}  // namespace pwb::sccs
