#include "applets/make/run/explanations.h"

#include "applets/make/plan/automatic.h"
#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

std::string DescribeInput(const Target& input, const Standings& standings) {
  const std::string name = Concat("its prerequisite '", input.path, "' ");
  if (input.phony) return name + "is phony";
  if (standings[input].ran) return name + "was remade";
  return name + (input.missing() ? "does not exist" : "is newer");
}

std::string DescribeFlaw(Flaw flaw, std::string_view changed_words) {
  if (flaw == Flaw::kRecipe) return Concat("its recipe has changed: ", changed_words);
  return flaw == Flaw::kFailed ? "its last job failed" : "its last job never ended";
}

std::string Describe(const Target& target, const Reason& reason, const Standings& standings,
                     std::string_view changed_words) {
  switch (reason.kind) {
    case Reason::Kind::kPhony: return "it is phony";
    case Reason::Kind::kMissing: return "it is missing";
    case Reason::Kind::kPrerequisite: return DescribeInput(*reason.cause, standings);
    case Reason::Kind::kFlaw: return DescribeFlaw(standings[target].flaw, changed_words);
    case Reason::Kind::kContents:
      return Concat("its prerequisite '", reason.cause->path, "' has other contents");
    case Reason::Kind::kPeer:
      return Concat('\'', reason.cause->name, "', which is made with it, is ",
                    reason.cause->missing() ? "missing" : "out of date");
    case Reason::Kind::kUnconditional: return "its '::' rule has no prerequisites";
    case Reason::Kind::kForced: return "-B was given";
  }
  Unreachable();
}

}  // namespace

std::string ExplainWhy(const Target& target, const Reason& reason, const Standings& standings,
                       std::string_view changed_words) {
  return Concat(Spell(target.recipe->rule), ": remaking '", target.name, "' because ",
                Describe(target, reason, standings, changed_words), '\n');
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
    if (!prerequisite.dates_target() || prerequisite.hidden) continue;
    const bool by_time = prerequisite.verdict == Verdict::kByTime;
    if (by_time ? IsNewer(*prerequisite.target, target) : prerequisite.verdict == Verdict::kChanged)
      newer.push_back(prerequisite.target->path);
  }
  std::string cause = newer.empty() ? "unknown reasons" : Join(newer, " ");
  if (target.missing()) cause = target.file().phony ? "target is .PHONY" : "target does not exist";
  return Concat(Spell(target.recipe->location), ": update target '", target.name,
                "' due to: ", cause, '\n');
}

}  // namespace pwb::make
