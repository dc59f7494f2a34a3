#pragma once

#include <span>
#include <vector>

#include "applets/yacc/automaton/automaton.h"

namespace pwb::yacc {

// Completes kernels with the items that they predict, in time proportional to the result.
class Closure {
 public:
  explicit Closure(const Grammar& grammar);

  // The kernel, and then the rest in no order. Valid until the next call.
  std::span<const ItemId> Of(std::span<const ItemId> kernel);

 private:
  const Grammar& grammar_;
  std::vector<std::vector<ItemId>> first_items_;  // By symbol.
  std::vector<int> last_predicted_;               // By symbol, the number of that call.
  int calls_ = 0;
  std::vector<ItemId> items_;
};

// States are numbered breadth first, with the successors of each in the order of their symbols.
Automaton BuildLr0(const Grammar& grammar);

}  // namespace pwb::yacc
