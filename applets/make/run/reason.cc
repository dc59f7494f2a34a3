#include "applets/make/run/reason.h"

#include <algorithm>

#include "applets/make/plan/automatic.h"
#include "core/base/check.h"

namespace pwb::make {

// A missing file is always new, unless it is intermediate.
FileTime Judge::TimeAsInput(const Target& target) const {
  if (database_.IsIntermediate(target))
    return std::max(target.time, standings_[target].newest_input);
  return target.missing() ? FileTime::kNewest : target.time;
}

const Prerequisite* Judge::FindNewerInput(const Target& target, const Target& compared) const {
  for (const Prerequisite& prerequisite : target.prerequisites) {
    if (!prerequisite.dates_target() || prerequisite.verdict == Verdict::kSame) continue;
    if (prerequisite.verdict == Verdict::kChanged) return &prerequisite;
    const Target& input = *prerequisite.target;
    // What is missing beats even a target that -W has made new.
    if (IsLater(TimeAsInput(input), compared) ||
        (input.missing() && !database_.IsIntermediate(input)))
      return &prerequisite;
  }
  return nullptr;
}

// A file with no recipe can be changed only as a side effect of remaking a prerequisite.
bool Judge::AnyInputChanged(const Target& target) const {
  return std::ranges::any_of(target.prerequisites, [this](const Prerequisite& prerequisite) {
    return prerequisite.dates_target() &&
           (standings_[*prerequisite.target].changed || prerequisite.target->missing());
  });
}

const Target* Judge::FindStalePeer(const Target& target) const {
  if (target.group == nullptr || target.group->from_pattern) return nullptr;
  const auto time_of = [](Target* member) { return member->Resolved().time; };
  const Target& oldest = (*std::ranges::min_element(target.Peers(), {}, time_of))->Resolved();
  return oldest.missing() || FindNewerInput(target, oldest) != nullptr ? &oldest : nullptr;
}

FileTime Judge::NewestInput(const Target& target) const {
  if (standings_[target].flaw != Flaw::kNone) return FileTime::kNewest;
  FileTime newest = FileTime::kMissing;
  for (const Prerequisite& prerequisite : target.prerequisites) {
    if (!prerequisite.dates_target() || prerequisite.verdict == Verdict::kSame) continue;
    if (prerequisite.verdict == Verdict::kChanged) return FileTime::kNewest;
    newest = std::max(newest, TimeAsInput(*prerequisite.target));
  }
  return newest;
}

std::optional<Reason> Judge::FindReason(const Target& target, bool always_make) const {
  PWB_CHECK(target.time_known);
  if (target.file().phony) return Reason{Reason::Kind::kPhony};
  if (standings_[target].flaw != Flaw::kNone) return Reason{Reason::Kind::kFlaw};
  if (target.missing()) return Reason{Reason::Kind::kMissing};
  if (const Prerequisite* const input = FindNewerInput(target, target)) {
    if (target.recipe == nullptr && !always_make && !AnyInputChanged(target)) return std::nullopt;
    const bool by_time = input->verdict == Verdict::kByTime;
    return Reason{by_time ? Reason::Kind::kPrerequisite : Reason::Kind::kContents, input->target};
  }
  if (target.recipe == nullptr) return std::nullopt;
  if (const Target* const peer = FindStalePeer(target)) return Reason{Reason::Kind::kPeer, peer};
  if (target.owner != nullptr && std::ranges::none_of(target.prerequisites, &Prerequisite::active))
    return Reason{Reason::Kind::kUnconditional};
  return always_make ? std::optional(Reason{Reason::Kind::kForced}) : std::nullopt;
}

}  // namespace pwb::make
