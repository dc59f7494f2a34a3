#include "applets/make/graph/special_targets.h"

#include "core/base/concat.h"

namespace pwb::make {
namespace {

void MarkPrerequisites(const Target& target, void (*mark)(Target&)) {
  for (const Prerequisite& prerequisite : target.prerequisites) {
    if (target.double_colon) {
      MarkPrerequisites(*prerequisite.target, mark);
    } else if (prerequisite.active()) {
      mark(*prerequisite.target);
    }
  }
}

// Marks the prerequisites of a special target. Returns whether it has a rule that names none.
bool MarkEach(Database& database, std::string_view special, void (*mark)(Target&)) {
  const Target* const target = database.targets.Find(special);
  if (target == nullptr || !target->has_rule) return false;
  MarkPrerequisites(*target, mark);
  return target->prerequisites.empty();
}

void MarkIntermediate(Target& target, std::string_view special) {
  if (target.not_intermediate)
    throw Error(ErrorKind::kSyntax,
                Concat(target.name, " cannot be both .NOTINTERMEDIATE and ", special));
  target.intermediate = true;
}

void ApplyIntermediates(Database& database) {
  Modes& modes = database.modes;
  modes.no_intermediates =
      MarkEach(database, ".NOTINTERMEDIATE", [](Target& t) { t.not_intermediate = true; });
  MarkEach(database, ".INTERMEDIATE", [](Target& t) { MarkIntermediate(t, ".INTERMEDIATE"); });
  modes.all_secondary = MarkEach(database, ".SECONDARY", [](Target& t) {
    MarkIntermediate(t, ".SECONDARY");
    t.secondary = true;
  });
  if (modes.no_intermediates && modes.all_secondary)
    throw Error(ErrorKind::kSyntax, ".NOTINTERMEDIATE and .SECONDARY are mutually exclusive");
}

}  // namespace

void ApplySpecialTargets(Database& database) {
  Modes& modes = database.modes;
  MarkEach(database, ".PHONY", [](Target& t) { t.phony = t.has_rule = true; });
  MarkEach(database, ".PRECIOUS", [](Target& t) { t.precious = true; });
  MarkEach(database, ".LOW_RESOLUTION_TIME", [](Target& t) { t.low_resolution = true; });
  modes.silent = MarkEach(database, ".SILENT", [](Target& t) { t.silent = true; });
  modes.ignore_errors = MarkEach(database, ".IGNORE", [](Target& t) { t.ignore_errors = true; });
  modes.not_parallel = MarkEach(database, ".NOTPARALLEL", [](Target& t) { t.not_parallel = true; });
  MarkEach(database, ".JOURNAL",
           [](Target&) { throw Error(ErrorKind::kSyntax, ".JOURNAL takes no prerequisites"); });
  ApplyIntermediates(database);
  if (const Target* const fallback = database.targets.Find(".DEFAULT"))
    database.default_recipe = fallback->recipe;
}

}  // namespace pwb::make
