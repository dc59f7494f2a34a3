#include "applets/make/plan/planner.h"

#include <algorithm>
#include <numeric>

#include "applets/make/plan/automatic.h"
#include "applets/make/plan/scopes.h"

namespace pwb::make {
namespace {

// A linear congruential generator, with Knuth's constants. It is our own so that a seed means the
// same everywhere.
uint64_t NextRandom(uint64_t& state) {
  constexpr uint64_t kMultiplier = 6364136223846793005U;
  constexpr uint64_t kIncrement = 1442695040888963407U;
  constexpr int kWeakLowBits = 33;
  state = state * kMultiplier + kIncrement;
  return state >> kWeakLowBits;
}

}  // namespace

Planner::Planner(const PlanContext& context)
    : database_(context.database),
      expander_(context.expander),
      disk_(context.disk),
      settings_(context.settings),
      locator_(context),
      search_(context, locator_),
      extra_symbol_(expander_.variables().Intern(".EXTRA_PREREQS")),
      random_state_(settings_.shuffle.seed) {
  database_.ParsePrerequisites(expander_.ValueOf(extra_symbol_.name), disk_, global_extras_);
  if (extra_symbol_.set_for_targets) ReadOwnExtras();
}

// This comes before any search for a rule, which sees the names as mentioned.
void Planner::ReadOwnExtras() {
  // Parsing adds targets, so no iterator is held across it.
  for (size_t i = 0; i < database_.targets.all().size(); ++i) {
    const Target& target = database_.targets.all()[i];
    if (target.details == nullptr || target.details->variables.Find(extra_symbol_) == nullptr)
      continue;
    const Scope scope{&target.details->variables, nullptr};
    TargetContext context(&scope, nullptr);
    const auto within = expander_.For(&context);
    database_.ParsePrerequisites(expander_.ValueOf(extra_symbol_.name), disk_,
                                 own_extras_[&target]);
  }
}

void Planner::Plan(Target& target, Target* needed_by) {
  LinkScope(target, needed_by, database_, expander_);
  if (target.planned) return;
  if (!target.double_colon) {
    ExpandDeferred(target);
    if (target.recipe == nullptr && !target.file().phony && !target.searched) search_.Infer(target);
    if (target.recipe == nullptr && !target.has_rule) target.recipe = database_.default_recipe;
    AddExtraPrerequisites(target);
    if (target.group != nullptr) AddPrerequisitesOfPeers(target);
    SetOrder(target);
  } else if (settings_.traditional && !target.phony) {
    AddInferredRule(target);
  }
  target.planned = true;
}

// In System V an implicit rule applies after a target's `::` rules, as if it were one more.
void Planner::AddInferredRule(Target& target) {
  for (const Prerequisite& rule : target.prerequisites) {
    if (rule.target->recipe == nullptr) return;  // That one will search for itself.
  }
  Target& rule = database_.targets.AddUnlisted(target.name);
  rule.owner = &target;
  LinkScope(rule, &target, database_, expander_);
  search_.Infer(rule);
  if (rule.recipe != nullptr) target.prerequisites.push_back({.target = &rule, .after_wait = true});
}

// Each list sees, in `$^` and its kin, those that needed no expansion or have had it.
void Planner::ExpandDeferred(Target& target) {
  if (target.details == nullptr || target.details->deferred.empty()) return;
  const std::vector<DeferredList> lists = std::exchange(target.details->deferred, {});
  std::vector<Prerequisite>& prerequisites = target.prerequisites;
  for (size_t i = 0; i < prerequisites.size(); ++i) {
    if (prerequisites[i].target != nullptr) continue;
    const DeferredList& list = lists[prerequisites[i].deferred];
    AutomaticVariables context(target, database_, settings_);
    context.ForPrerequisites(std::string(list.stem));
    const auto within = expander_.For(&context);
    const auto at = expander_.At(list.location);
    std::vector<Prerequisite> expanded;
    database_.ParsePrerequisites(expander_.Expand(list.text), disk_, expanded);
    prerequisites.insert(prerequisites.begin() + i + 1, expanded.begin(), expanded.end());
  }
  std::erase_if(prerequisites, [](const Prerequisite& each) { return each.target == nullptr; });
}

void Planner::AddExtraPrerequisites(Target& target) {
  const Target& file = target.file();
  const size_t first = target.prerequisites.size();
  if (const auto own = own_extras_.find(&file); own != own_extras_.end()) {
    target.prerequisites.insert(target.prerequisites.end(), own->second.begin(), own->second.end());
  } else if (target.has_rule &&
             std::ranges::count(global_extras_, &file, &Prerequisite::target) == 0) {
    target.prerequisites.insert(target.prerequisites.end(), global_extras_.begin(),
                                global_extras_.end());
  }
  for (Prerequisite& extra : std::span(target.prerequisites).subspan(first)) extra.hidden = true;
}

// The recipe makes the whole group, so it needs what any member needs.
void Planner::AddPrerequisitesOfPeers(Target& target) {
  Group& group = *target.group;
  if (!group.prerequisites) {
    std::vector<Prerequisite> combined;
    absl::flat_hash_set<const Target*> ordinary;
    for (const Target* const member : group.members) ordinary.insert(&member->file());
    for (Target* const member : group.members) {
      if (!member->scoped && member != &target)
        LinkScope(*member, target.needed_by, database_, expander_);
      ExpandDeferred(*member);
      for (const Prerequisite& each : member->prerequisites) {
        if (each.order_only ? !ordinary.contains(each.target) : ordinary.insert(each.target).second)
          combined.push_back(
              {.target = each.target, .order_only = each.order_only, .hidden = true});
      }
    }
    group.prerequisites = std::move(combined);
  }
  target.prerequisites.insert(target.prerequisites.end(), group.prerequisites->begin(),
                              group.prerequisites->end());
}

void Planner::SetOrder(Target& target) {
  std::vector<Prerequisite>& prerequisites = target.prerequisites;
  if (target.file().not_parallel) {
    for (Prerequisite& prerequisite : prerequisites) prerequisite.after_wait = true;
  }
  if (settings_.shuffle.order != Shuffle::Order::kAsWritten && prerequisites.size() > 1 &&
      std::ranges::none_of(prerequisites, [](const Prerequisite& each) { return each.after_wait; }))
    target.Details().shuffled_order = Shuffled(prerequisites.size());
}

std::vector<uint32_t> Planner::Shuffled(size_t count) {
  const Shuffle::Order wanted = settings_.shuffle.order;
  if (wanted == Shuffle::Order::kAsWritten || database_.modes.not_parallel) return {};
  std::vector<uint32_t> order(count);
  std::iota(order.rbegin(), order.rend(), 0);
  for (size_t left = count; wanted == Shuffle::Order::kRandom && left > 1; --left)
    std::swap(order[left - 1], order[NextRandom(random_state_) % left]);
  return order;
}

}  // namespace pwb::make
