// The automaton as the generated parser stores it. templates/tables.c explains the arrays.
#pragma once

#include <vector>

#include "applets/yacc/design.h"
#include "core/codegen/row_packing.h"

namespace pwb::yacc {

// A chain rule has one symbol and no action: reducing by it changes only the state on top.
inline bool IsChainRule(const Rule& rule) { return rule.length() == 1 && !rule.action; }

struct ParserTables {
  PackedRows actions;  // By state and token.
  int empty_row = 0;   // The base of the states that read no token.
  std::vector<int> default_actions;

  std::vector<int> goto_bases;  // By symbol.
  std::vector<int> gotos;       // At a nonterminal's base plus the state.
  // The same, but passing over each state whose only action is to reduce by a chain rule.
  std::vector<int> short_gotos;
};

ParserTables BuildTables(const Design& design);

}  // namespace pwb::yacc
