// The compact form of an automaton, which YY_STEP in templates/tables.c reads.
//
// A full table has a row for each state and a column for each class of bytes. Here a state stores
// only where it differs from its *model*, one of a few full rows. The states within keywords, say,
// have the row of the identifier state as theirs, and differ in a letter or two. The differences
// are then packed into one array: see core/codegen/row_packing.h.
//
// A model has no model of its own, so a step takes two look-ups at most. The choice of models
// decides only the size: any choice gives the same transitions.
#pragma once

#include <string_view>
#include <vector>

#include "core/codegen/code_writer.h"
#include "core/codegen/row_packing.h"
#include "core/regex/dfa.h"

namespace pwb::lex {

struct CompactTransitions {
  std::vector<int> model;  // By state: an offset into `model_rows`.
  std::vector<int> model_rows;
  PackedRows differences;
};

CompactTransitions CompressTransitions(const regex::Dfa& dfa);

// Defines the arrays `name`_class, _model, _model_rows, _base, _check, _next, _accept and _start.
void PrintTables(const regex::Dfa& dfa, std::string_view name, CodeWriter& out);

// Defines `name`_choices, lists of all the tags of a state that end in 0, and _first_choice.
void PrintChoices(const regex::Dfa& dfa, std::string_view name, CodeWriter& out);

}  // namespace pwb::lex
