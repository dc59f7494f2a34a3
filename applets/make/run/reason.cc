#include "applets/make/run/reason.h"

#include <algorithm>

#include "applets/make/plan/automatic.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

bool Counts(const Prerequisite& prerequisite) {
  return prerequisite.active() && !prerequisite.order_only;
}

// A missing file is always new, unless it is intermediate.
FileTime TimeAsInput(const Target& target, const Database& database) {
  if (database.IsIntermediate(target)) return std::max(target.time, target.progress.newest_input);
  return target.missing() ? FileTime::kNewest : target.time;
}

const Target* FindNewerInput(const Target& target, const Target& compared,
                             const Database& database) {
  for (const Prerequisite& prerequisite : target.prerequisites) {
    if (!Counts(prerequisite)) continue;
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
    return Counts(prerequisite) &&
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

std::string DescribeInput(const Target& input) {
  const std::string name = Concat("its prerequisite '", input.path, "' ");
  if (input.phony) return name + "is phony";
  if (input.progress.ran) return name + "was remade";
  return name + (input.missing() ? "does not exist" : "is newer");
}

std::string Describe(const Reason& reason) {
  switch (reason.kind) {
    case Reason::Kind::kPhony: return "it is phony";
    case Reason::Kind::kMissing: return "it is missing";
    case Reason::Kind::kPrerequisite: return DescribeInput(*reason.cause);
    case Reason::Kind::kPeer:
      return Concat('\'', reason.cause->name, "', which is made with it, is ",
                    reason.cause->missing() ? "missing" : "out of date");
    case Reason::Kind::kUnconditional: return "its '::' rule has no prerequisites";
    case Reason::Kind::kForced: break;
  }
  return "-B was given";
}

std::string Spell(Location location) {
  return location.known() ? Concat(location.file, ':', location.line) : "<builtin>";
}

}  // namespace

FileTime NewestInput(const Target& target, const Database& database) {
  FileTime newest = FileTime::kMissing;
  for (const Prerequisite& prerequisite : target.prerequisites) {
    if (Counts(prerequisite))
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

std::string ExplainWhy(const Target& target, const Reason& reason) {
  return Concat(Spell(target.recipe->rule), ": remaking '", target.name, "' because ",
                Describe(reason), '\n');
}

std::string ExplainForDebug(const Target& target, const Reason& reason) {
  std::string text;
  if (target.missing()) {
    text = Concat(" File '", target.name, "' does not exist.\n");
  } else if (reason.kind == Reason::Kind::kPrerequisite) {
    const bool missing = reason.cause->missing();
    text = Concat(" Prerequisite '", reason.cause->path, missing ? "' of" : "' is newer than",
                  " target '", target.name, missing ? "' does not exist.\n" : "'.\n");
  }
  return Concat(text, "Must remake target '", target.name, "'.\n");
}

std::string ExplainForTrace(const Target& target) {
  std::vector<std::string_view> newer;
  for (const Prerequisite& prerequisite : target.prerequisites) {
    if (Counts(prerequisite) && !prerequisite.hidden && IsNewer(*prerequisite.target, target))
      newer.push_back(prerequisite.target->path);
  }
  std::string cause = newer.empty() ? "unknown reasons" : Join(newer, " ");
  if (target.missing()) cause = target.file().phony ? "target is .PHONY" : "target does not exist";
  return Concat(Spell(target.recipe->location), ": update target '", target.name,
                "' due to: ", cause, '\n');
}

}  // namespace pwb::make
