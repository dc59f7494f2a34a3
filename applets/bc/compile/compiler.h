// From the tree to bytecode, in one pass.
//
// The simple way gives each node a temporary slot and an instruction that fills it. Three things
// save most of those instructions:
//
// - A variable or a constant is used where it is, in its own slot. That is wrong if the variable
//   changes before it is used, as in `x + x++`; so an operand is copied when one with effects
//   follows.
// - The last operation of an assignment writes straight to the variable.
// - A condition becomes jumps, and has a value of 0 or 1 only where one is asked for.
//
// Temporaries are taken and freed as a stack, which is empty between statements. All functions
// share them, so a call records how many are live, and the machine saves those.
//
// The code of a huge line would take ten times the room of its text, so it is run in *pieces* as it
// is compiled. A piece may end between statements, items to print or the terms of a chain, provided
// that no jump is waiting for its target and no loop is open. Its constants end with it, so an
// operand is also copied when a long one follows. Temporaries carry on from piece to piece.
#pragma once

#include <functional>

#include "applets/bc/compile/bytecode.h"
#include "applets/bc/compile/store.h"
#include "applets/bc/syntax/tree.h"

namespace pwb::bc {

// There is at least one statement. `run` is called for each piece, and may throw.
void CompileStatements(const List<Statement>& statements, Store& store,
                       const std::function<void(Code&)>& run);

// Replaces any function of that name in the store.
const Code& CompileDefinition(const Definition& definition, Store& store);

}  // namespace pwb::bc
