#include "applets/make/plan/planner.h"

#include <algorithm>
#include <numeric>

#include "applets/make/plan/automatic.h"
#include "applets/make/plan/scopes.h"

namespace pwb::make {

Planner::Planner(Database& database, Expander& expander)
    : database_(database),
      expander_(expander),
      locator_(database, expander),
      search_(database, expander, locator_),
      extra_symbol_(expander.variables().Intern(".EXTRA_PREREQS")),
      random_state_(expander.settings().shuffle.seed) {
  database.ParsePrerequisites(expander.ValueOf(extra_symbol_.name), expander.disk(),
                              global_extras_);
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
    database_.ParsePrerequisites(expander_.ValueOf(extra_symbol_.name), expander_.disk(),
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
  }
  target.planned = true;
}

// Each list sees, in `$^` and its kin, those that needed no expansion or have had it.
void Planner::ExpandDeferred(Target& target) {
  if (target.details == nullptr || target.details->deferred.empty()) return;
  const std::vector<DeferredList> lists = std::exchange(target.details->deferred, {});
  std::vector<Prerequisite>& prerequisites = target.prerequisites;
  for (size_t i = 0; i < prerequisites.size(); ++i) {
    if (prerequisites[i].target != nullptr) continue;
    const DeferredList& list = lists[prerequisites[i].deferred];
    AutomaticVariables context(target, database_, expander_.settings());
    context.ForPrerequisites(std::string(list.stem));
    const auto within = expander_.For(&context);
    const auto at = expander_.At(list.location);
    std::vector<Prerequisite> expanded;
    database_.ParsePrerequisites(expander_.Expand(list.text), expander_.disk(), expanded);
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
  if (expander_.settings().shuffle.order != Shuffle::Order::kAsWritten &&
      prerequisites.size() > 1 && std::ranges::none_of(prerequisites, &Prerequisite::after_wait))
    target.Details().shuffled_order = Shuffled(prerequisites.size());
}

std::vector<uint32_t> Planner::Shuffled(size_t count) {
  const Shuffle::Order wanted = expander_.settings().shuffle.order;
  if (wanted == Shuffle::Order::kAsWritten || database_.modes.not_parallel) return {};
  std::vector<uint32_t> order(count);
  std::iota(order.rbegin(), order.rend(), 0);
  // A generator of our own, so that a seed means the same everywhere.
  for (size_t left = count; wanted == Shuffle::Order::kRandom && left > 1; --left) {
    random_state_ = random_state_ * 6364136223846793005U + 1442695040888963407U;
    std::swap(order[left - 1], order[(random_state_ >> 33) % left]);
  }
  return order;
}

}  // namespace pwb::make
