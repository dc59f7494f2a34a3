// What the rules do with each global variable, in the records that are left in the present file.
#pragma once

#include <vector>

#include "applets/awk/split/foresight.h"
#include "applets/awk/syntax/ast.h"
#include "applets/awk/syntax/resolver.h"
#include "core/base/hash_map.h"

namespace pwb::awk {

struct VariableUsage {
  // Whether one record can see what another has left in it.
  bool is_carried() const { return is_changed && is_inherited; }

  absl::flat_hash_set<const Node*> mentions;  // Also by the name of a parameter that stands for it.
  bool is_changed = false;
  // On some path it is read, or only partly changed, before the record has set it anew.
  bool is_inherited = false;

  // The rest is for arrays.
  std::vector<Node*> look_ups;       // The elements that are read, by the array's own name.
  bool is_seen_whole = false;        // It could tell whether a look-up has added an element.
  bool is_passed_inherited = false;  // To a function, before the record has set it anew.
};

// An `if` with no `else`, or a rule with a pattern.
struct GuardedAction {
  Node* condition;
  Node* action;
};

struct Usage {
  std::vector<VariableUsage> variables;  // By their numbers. Those of locals are empty.
  // Each list has only what can be reached, and may have it more than once.
  std::vector<Node*> expression_statements;
  std::vector<Node*> unconditional_statements;  // Those of the above that no open `if` guards.
  std::vector<GuardedAction> guarded_actions;
  std::vector<Node*> file_skips;  // The `nextfile` statements.
  const Node* first_print = nullptr;
  bool has_loop_over_keys = false;
};

// Throws an Obstacle if the rules do something that only one core can.
Usage FindUsage(const Ast& ast, const std::vector<Variable>& variables, const Foresight& foresight);

}  // namespace pwb::awk
