// Decides what a scanner has in front of its tables: which states as code, and which keywords in
// hash tables.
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
};

FastPath PlanFastPath(const Specification& specification, const Automaton& automaton);

}  // namespace pwb::lex
