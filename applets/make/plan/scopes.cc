#include "applets/make/plan/scopes.h"

#include <algorithm>

#include "core/base/sort.h"

namespace pwb::make {
namespace {

// The more specific a pattern, the later it is applied.
void AssignPatternVariables(Target& target, const Database& database, Expander& expander) {
  std::vector<uint32_t> ids;
  database.pattern_variable_index.Find(target.name, ids);
  SortCompactly(ids, {}, [&](uint32_t id) {
    return std::pair(database.pattern_variables[id].pattern.fixed_size(), id);
  });
  for (const uint32_t id : ids) {
    const PatternVariable variable = database.pattern_variables[id];  // $(eval) may add more.
    if (variable.pattern.fixed_size() == target.name.size()) continue;
    VariableSet& set = target.Details().pattern_variables;
    const Scope scope{&set, nullptr};
    TargetContext context(&scope, nullptr);
    const auto within = expander.For(&context);
    const auto at = expander.At(variable.location);
    AssignInSet(expander, set, *variable.symbol,
                {"", variable.op, variable.value, variable.modifiers});
    if (variable.yields_to_user) YieldToUser(set, *variable.symbol);
    // Unlike a target's, a pattern's assignment does not keep the `export` of an earlier one.
    if (Variable* const assigned = set.Find(*variable.symbol))
      assigned->exported = variable.modifiers.exported;
  }
}

}  // namespace

void LinkScope(Target& target, Target* needed_by, const Database& database, Expander& expander) {
  target.needed_by = needed_by;
  if (target.owner != nullptr) {
    target.scope = target.owner->scope;
    target.inherited = target.owner->inherited;
    return;
  }
  if (!target.scoped && !database.pattern_variables.empty())
    AssignPatternVariables(target, database, expander);
  target.scoped = true;
  target.scope = target.inherited = needed_by != nullptr ? needed_by->scope : nullptr;
  if (target.details == nullptr) return;
  TargetDetails& details = *target.details;
  details.pattern_scope = {&details.pattern_variables, target.inherited};
  details.own_scope = {&details.variables, &details.pattern_scope};
  target.scope = &details.own_scope;
}

}  // namespace pwb::make
