// From what a user asks for to deltas: which is retrieved, which are applied, which comes next.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "applets/sccs/history/history.h"

namespace pwb::sccs {

// The delta that a complete, partial or empty SID names. Throws if there is none.
const Delta& Resolve(const History& history, const Sid& request);
// Likewise for `get -t`: the newest delta at or below that SID, on any branch.
const Delta& ResolveNewest(const History& history, const Sid& request);
// The SID that flag d gives, or an empty one.
Sid DefaultRequest(const History& history);
// SIDs and ranges, split by commas, as serials from the highest down.
std::vector<Serial> ResolveList(const History& history, std::string_view list);

// The SID that an edit of `base` will make. `promised` are those of the edits that are open.
Sid NextSid(const History& history, std::span<const Sid> promised, const Sid& base,
            const Sid& request, bool force_branch);

// Changes to the set of deltas that a version's own ancestry applies.
struct Adjustments {
  std::vector<Serial> included{};
  std::vector<Serial> excluded{};
  std::optional<Date> cutoff{};
};

enum class Verdict : uint8_t { kUnrelated, kAncestor, kIncluded, kExcluded, kIgnored, kCutOff };

constexpr bool IsApplied(Verdict verdict) {
  return verdict == Verdict::kAncestor || verdict == Verdict::kIncluded;
}

// A version of the text: a verdict for each of History::deltas.
using Version = std::vector<Verdict>;

Version SelectVersion(const History& history, const Delta& tip,
                      const Adjustments& adjustments = {});

}  // namespace pwb::sccs
