// The LR(0) automaton, on which every kind of parser is built.
//
// A state is a set of items: the rules that the parser may be in the middle of, and where. Its
// *kernel* is the items that got there by moving their dot. The others follow from those, as the
// *closure*: an item whose dot stands before a nonterminal predicts all the rules of that one.
// Moving the dot over one symbol, in every item that has it next, gives the kernel of a successor.
//
// Two states are the same exactly when their kernels are, so only kernels are stored, sorted, and
// looked up. A closure is made when its state's turn comes, and is then dropped.
#pragma once

#include <span>
#include <vector>

#include "applets/yacc/automaton/automaton.h"

namespace pwb::yacc {

// Completes kernels with the items that they predict, in time proportional to the result.
class Closure {
 public:
  explicit Closure(const Grammar& grammar);

  // The kernel, and then the rest as it is predicted. Valid until the next call.
  std::span<const ItemId> Of(std::span<const ItemId> kernel);

 private:
  const Grammar& grammar_;
  std::vector<std::vector<ItemId>> first_items_;  // By symbol.
  std::vector<int> last_predicted_;               // By symbol, the number of that call.
  int calls_ = 0;
  std::vector<ItemId> items_;
};

// States are numbered breadth first, with the successors of each in the order of their symbols.
Automaton BuildLr0(const Grammar& grammar, bool takes_fast_paths);

// Numbers the states as the classic manuals do, with the successors of each in the order of its
// items. They have no state after the end marker, so that one comes after all that they have.
void NumberTraditionally(const Grammar& grammar, Automaton& automaton);

}  // namespace pwb::yacc
