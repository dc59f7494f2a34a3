// Completes what the makefiles say about a target, at the moment when it is first needed.
#pragma once

#include <cstdint>
#include <vector>

#include "applets/make/plan/context.h"
#include "applets/make/plan/locator.h"
#include "applets/make/plan/rule_search.h"

namespace pwb::make {

class Planner {
 public:
  explicit Planner(const PlanContext& context);

  // Settles the target's variables, recipe and prerequisites.
  void Plan(Target& target, Target* needed_by);
  // The order in which --shuffle wants `count` things done; empty for the order as written.
  std::vector<uint32_t> Shuffled(size_t count);
  Locator& locator() { return locator_; }

 private:
  void ReadOwnExtras();
  void ExpandDeferred(Target& target);
  void AddInferredRule(Target& target);
  void AddExtraPrerequisites(Target& target);
  void AddPrerequisitesOfPeers(Target& target);
  void SetOrder(Target& target);

  Database& database_;
  Expander& expander_;
  Disk& disk_;
  const Settings& settings_;
  Locator locator_;
  RuleSearch search_;
  Symbol& extra_symbol_;
  std::vector<Prerequisite> global_extras_;
  absl::flat_hash_map<const Target*, std::vector<Prerequisite>> own_extras_;
  uint64_t random_state_;
};

}  // namespace pwb::make
