#include "applets/make/run/reason.h"

#include <algorithm>

#include "applets/make/plan/automatic.h"

namespace pwb::make {
namespace {

// A missing file is always new, unless it is intermediate.
FileTime TimeAsInput(const Target& target, const Database& database) {
  if (database.IsIntermediate(target)) return std::max(target.time, target.progress.newest_input);
  return target.missing() ? FileTime::kNewest : target.time;
}

const Target* FindNewerInput(const Target& target, const Target& compared,
                             const Database& database) {
  for (const Prerequisite& prerequisite : target.prerequisites) {
    if (!prerequisite.dates_target()) continue;
    const Target& input = *prerequisite.target;
    // What is missing beats even a target that -W has made new.
    if (IsLater(TimeAsInput(input, database), compared) ||
        (input.missing() && !database.IsIntermediate(input)))
      return &input;
  }
  return nullptr;
}

// A file with no recipe can be changed only as a side effect of remaking a prerequisite.
bool AnyInputChanged(const Target& target) {
  return std::ranges::any_of(target.prerequisites, [](const Prerequisite& prerequisite) {
    return prerequisite.dates_target() &&
           (prerequisite.target->progress.changed || prerequisite.target->missing());
  });
}

const Target* FindStalePeer(const Target& target, const Database& database) {
  if (target.group == nullptr || target.group->from_pattern) return nullptr;
  const auto time_of = [](Target* member) { return member->Resolved().time; };
  const Target& oldest = (*std::ranges::min_element(target.Peers(), {}, time_of))->Resolved();
  return oldest.missing() || FindNewerInput(target, oldest, database) != nullptr ? &oldest
                                                                                 : nullptr;
}

}  // namespace

FileTime NewestInput(const Target& target, const Database& database) {
  FileTime newest = FileTime::kMissing;
  for (const Prerequisite& prerequisite : target.prerequisites) {
    if (prerequisite.dates_target())
      newest = std::max(newest, TimeAsInput(*prerequisite.target, database));
  }
  return newest;
}

std::optional<Reason> FindReason(const Target& target, const Database& database, bool always_make) {
  if (target.file().phony) return Reason{Reason::Kind::kPhony};
  if (target.missing()) return Reason{Reason::Kind::kMissing};
  if (const Target* const input = FindNewerInput(target, target, database)) {
    if (target.recipe == nullptr && !always_make && !AnyInputChanged(target)) return std::nullopt;
    return Reason{Reason::Kind::kPrerequisite, input};
  }
  if (target.recipe == nullptr) return std::nullopt;
  if (const Target* const peer = FindStalePeer(target, database))
    return Reason{Reason::Kind::kPeer, peer};
  if (target.owner != nullptr && std::ranges::none_of(target.prerequisites, &Prerequisite::active))
    return Reason{Reason::Kind::kUnconditional};
  return always_make ? std::optional(Reason{Reason::Kind::kForced}) : std::nullopt;
}

}  // namespace pwb::make
