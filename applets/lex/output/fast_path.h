// Decides what a scanner has in front of its tables: which states as code, and which keywords in
// hash tables.
//
// The tables alone are a whole scanner, and the plain twin of all that is planned here. The plan is
// first tried with the keywords taken out (reduced_automaton.h). If there are too few of them, or
// they cannot be hashed, the states are coded as they are (code_plan.h).
#pragma once

#include <vector>

#include "applets/lex/output/code_plan.h"
#include "applets/lex/output/keyword_table.h"

namespace pwb::lex {

// Its states have numbers of their own. Without plans, the scanner has only its tables.
struct FastPath {
  std::vector<StatePlan> plans{};
  std::vector<StateId> starts{};  // Two for each condition, as in an Automaton.
  bool has_anchors = false;
  std::vector<KeywordTable> keyword_tables{};
  // Not beside an action's own `goto *`: clang takes every such jump to reach every such label.
  bool may_jump_by_table = false;
};

FastPath PlanFastPath(const Specification& specification, const Automaton& automaton);

}  // namespace pwb::lex
