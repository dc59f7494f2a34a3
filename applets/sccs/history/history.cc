#include "applets/sccs/history/history.h"

#include <algorithm>

#include "applets/sccs/base/lines.h"
#include "core/base/concat.h"

namespace pwb::sccs {

std::optional<uint32_t> Delta::RecordedSum() const {
  for (std::string_view line : SplitLines(v6_lines)) {
    if (ConsumePrefix(line, "\001S s ") || ConsumePrefix(line, "\001c_S s "))
      return ParseNumber(Trim(line));
  }
  return std::nullopt;
}

std::string_view History::Value(Flag flag) const {
  const auto found = flags.find(flag);
  return found == flags.end() ? std::string_view() : found->second;
}

void History::SortDeltas() {
  const auto older = [](const Delta& a, const Delta& b) {
    return a.serial != b.serial ? a.serial < b.serial : a.removed && !b.removed;
  };
  std::ranges::reverse(deltas);
  if (!std::ranges::is_sorted(deltas, older)) std::ranges::stable_sort(deltas, older);
  for (size_t index = 1; index < deltas.size(); ++index) {
    Delta& before = deltas[index - 1];
    if (before.serial != deltas[index].serial || before.removed) continue;
    before.removed = true;
    before.superseded = true;
  }
}

const Delta* History::FindSerial(Serial serial) const {
  // Nearly always the serials are 1 to N, and no search is needed.
  if (guesses_places && serial >= 1 && serial <= deltas.size()) {
    const Delta& guess = deltas[serial - 1];
    if (guess.serial == serial && !guess.removed) return &guess;
  }
  const auto after = std::ranges::upper_bound(deltas, serial, {}, &Delta::serial);
  return after != deltas.begin() && after[-1].serial == serial ? &after[-1] : nullptr;
}

const Delta* History::FindSid(const Sid& sid) const {
  const auto found = std::find_if(deltas.rbegin(), deltas.rend(), [&](const Delta& delta) {
    return !delta.removed && delta.sid == sid;
  });
  return found == deltas.rend() ? nullptr : &*found;
}

const Delta& History::RequireSid(const Sid& sid) const {
  const Delta* const delta = FindSid(sid);
  if (delta == nullptr) FailAsAbsent(sid);
  return *delta;
}

std::string FormatCount(size_t count) {
  constexpr size_t kDigits = 5;
  constexpr size_t kHighest = 99999;
  return ZeroPadded(static_cast<uint32_t>(std::min(count, kHighest)), kDigits);
}

std::string FormatCounts(const LineCounts& counts) {
  return Concat(FormatCount(counts.inserted), '/', FormatCount(counts.deleted), '/',
                FormatCount(counts.unchanged));
}

}  // namespace pwb::sccs
