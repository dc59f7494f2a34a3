// The automaton as the generated parser stores it. templates/tables.c explains the arrays.
//
// Actions are a sparse table by state and token, and gotos one by nonterminal and state. Each is
// packed by core/codegen/row_packing.h. An action is one number: a rule to reduce by is below the
// count of rules, an error is that count, and a shift is the count plus the state. In a GLR
// parser a negative action is a conflict, and says where its choices are.
//
// The short gotos are a fast path. A goto whose target can only reduce by a chain rule is at once
// followed by another goto from the same state, so it may as well lead where that one does.
#pragma once

#include <vector>

#include "applets/yacc/automaton/design.h"
#include "core/codegen/row_packing.h"

namespace pwb::yacc {

// A chain rule has one symbol and no action: reducing by it changes only the state on top. A
// variant must also keep its type.
bool IsChainRule(const Design& design, const Rule& rule);

struct ParserTables {
  PackedRows actions;  // By state and token.
  int empty_row = 0;   // The base of the states that read no token.
  std::vector<int> default_actions;
  // For each conflict, from the place that is minus its action: the choices that lose in a
  // deterministic parser, the one that wins, and an error.
  std::vector<int> choices = {0};

  std::vector<int> goto_bases;  // By symbol.
  std::vector<int> gotos;       // At a nonterminal's base plus the state.
  // The same, but passing over each state whose only action is to reduce by a chain rule.
  std::vector<int> short_gotos;
};

ParserTables BuildTables(const Design& design);

}  // namespace pwb::yacc
