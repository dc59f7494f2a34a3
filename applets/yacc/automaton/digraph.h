#pragma once

#include <vector>

#include "applets/yacc/automaton/bit_set.h"

namespace pwb::yacc {

using Relation = std::vector<std::vector<int>>;  // For each node, those that it points to.

// Adds to each node's set those of all the nodes that it reaches, with one union for each edge:
// DeRemer and Pennello's "digraph", which is Tarjan's search for strong components.
void UniteAlong(const Relation& edges, std::vector<BitSet>& sets);

}  // namespace pwb::yacc
