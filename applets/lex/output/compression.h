// The compact form of an automaton's transitions, which templates/tables.c reads.
//
// A full table has a row for each state and a column for each class of bytes. Here a state has a
// *default* for every column, and stores only the entries that differ from it. Those are packed
// into one array: see core/codegen/row_packing.h. The default is made of a *link*, which is a
// state, and a *shape*, which says for each column what to do with the link. There are two kinds:
//
// - Most of a row often leads to one state. That is the link, and the shape is the columns that
//   lead anywhere. The states within keywords, or those of `[a-z]{1,200}`, all have one shape, and
//   so cost an entry or two each, however wide their rows are.
// - A row with many targets is often nearly another's, as with the starts of inclusive conditions.
//   That other state is the link, and the shape says to ask it about every column.
//
// A state asks only one that was settled before it, so there are no cycles, and chains are kept
// short. The choices decide only the size: any choice gives the same transitions.
#pragma once

#include <vector>

#include "core/codegen/row_packing.h"
#include "core/regex/dfa.h"

namespace pwb::lex {

// What a shape says of a column. The template has these numbers too.
enum ShapeCell : char { kStop = 0, kGoToLink = 1, kAskLink = 2 };

// A state from which no byte leads on has the shape and the entries of the dead state.
struct CompactTransitions {
  std::vector<int> link;   // By state.
  std::vector<int> shape;  // By state: an offset into `shape_cells`.
  std::vector<int> shape_cells;
  PackedRows differences;
};

CompactTransitions CompressTransitions(const regex::Dfa& dfa);

}  // namespace pwb::lex
