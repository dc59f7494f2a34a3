#include "applets/sccs/history/selection.h"

#include <algorithm>

#include "applets/sccs/base/faults.h"
#include "applets/sccs/base/lines.h"
#include "core/base/check.h"
#include "core/base/sort.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

bool Answers(const Sid& sid, const Sid& request) {
  if (request.complete()) return sid == request;
  if (!request.on_trunk()) return sid.line() == request;
  return sid.on_trunk() && (request.empty() || sid.release <= request.release);
}

void AppendRange(const History& history, std::string_view range, std::vector<Serial>& serials) {
  const auto end_of_range = [&](std::string_view text) {
    const Sid sid = Sid::Parse(text);
    return sid.complete() ? sid : Resolve(history, sid).sid;
  };
  std::string_view rest = range;
  const Sid low = end_of_range(TakeThrough(rest, '-'));
  const Sid high = end_of_range(rest);
  if (high < low) Fail(Fault::kBadRange, range);
  for (const Delta& delta : history.deltas) {
    const bool on_the_way = delta.sid.line() == low.line() || delta.sid.line() == high.line();
    if (!delta.removed && on_the_way && low <= delta.sid && delta.sid <= high)
      serials.push_back(delta.serial);
  }
}

}  // namespace

const Delta& Resolve(const History& history, const Sid& request) {
  const Delta* best = nullptr;
  for (const Delta& delta : history.deltas) {
    if (!delta.removed && Answers(delta.sid, request) &&
        (best == nullptr || best->sid <= delta.sid))
      best = &delta;
  }
  if (best == nullptr) FailAsAbsent(request);
  return *best;
}

const Delta& ResolveNewest(const History& history, const Sid& request) {
  const Delta* newest = nullptr;
  for (const Delta& delta : history.deltas) {
    const bool answers = request.has_level()
                             ? delta.sid.StartsWith(request)
                             : request.empty() || delta.sid.release <= request.release;
    if (!delta.removed && answers &&
        (newest == nullptr || newest->sid.release <= delta.sid.release))
      newest = &delta;
  }
  if (newest == nullptr) FailAsAbsent(request);
  return *newest;
}

Sid DefaultRequest(const History& history) {
  const std::string_view text = Trim(history.Value(Flag::kDefaultSid));
  return text.empty() ? Sid{} : Sid::Parse(text);
}

std::vector<Serial> ResolveList(const History& history, std::string_view list) {
  std::vector<Serial> serials;
  for (const std::string_view item : Split(list, ',')) {
    if (Contains(item, '-')) {
      AppendRange(history, item, serials);
    } else if (!item.empty()) {
      serials.push_back(Resolve(history, Sid::Parse(item)).serial);
    }
  }
  SortCompactly(serials, std::greater());
  serials.erase(std::unique(serials.begin(), serials.end()), serials.end());
  return serials;
}

Sid NextSid(const History& history, std::span<const Sid> promised, const Sid& base,
            const Sid& request, bool force_branch) {
  PWB_CHECK(base.complete());
  Sid last_on_line = base;
  uint32_t last_branch = 0;
  const auto note_taken = [&](const Sid& sid) {
    if (sid.line() == base.line()) last_on_line = std::max(last_on_line, sid);
    if (sid.StartsWith({base.release, base.level})) last_branch = std::max(last_branch, sid.branch);
  };
  for (const Delta& delta : history.deltas) {
    if (!delta.removed) note_taken(delta.sid);
  }
  std::ranges::for_each(promised, note_taken);

  const bool new_release =
      base.on_trunk() && !request.has_level() && request.release > last_on_line.release;
  if (new_release && !force_branch) return {request.release, 1};
  if (force_branch || last_on_line != base) return {base.release, base.level, last_branch + 1, 1};
  if (base.on_trunk()) return {base.release, base.level + 1};
  return {base.release, base.level, base.branch, base.sequence + 1};
}

// The first verdict on a delta stands. Going from the newest down, the newest list therefore wins.
Version SelectVersion(const History& history, const Delta& tip, const Adjustments& adjustments) {
  Version version(history.deltas.size(), Verdict::kUnrelated);
  const auto decide = [&](const std::vector<Serial>& serials, Verdict verdict) {
    for (const Serial serial : serials) {
      Verdict& slot = version[history.IndexOf(serial)];
      if (slot == Verdict::kUnrelated) slot = verdict;
    }
  };
  decide(adjustments.included, Verdict::kIncluded);
  decide(adjustments.excluded, Verdict::kExcluded);

  const Delta* ancestor = &tip;
  for (size_t index = version.size(); index-- > 0;) {
    const Delta& delta = history.deltas[index];
    if (&delta == ancestor) {
      ancestor = history.FindSerial(delta.parent);
      const bool too_late = adjustments.cutoff && delta.date > *adjustments.cutoff;
      if (version[index] == Verdict::kUnrelated)
        version[index] = too_late ? Verdict::kCutOff : Verdict::kAncestor;
    }
    if (!IsApplied(version[index])) continue;
    decide(delta.included, Verdict::kIncluded);
    decide(delta.excluded, Verdict::kExcluded);
    decide(delta.ignored, Verdict::kIgnored);
  }
  return version;
}

}  // namespace pwb::sccs
