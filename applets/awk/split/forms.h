// Recognises the statements that change a variable without using what it holds for anything else.
#pragma once

#include <optional>
#include <vector>

#include "applets/awk/split/effect.h"
#include "applets/awk/split/foresight.h"
#include "applets/awk/split/usage.h"
#include "applets/awk/syntax/ast.h"

namespace pwb::awk {

// A node that does nothing but evaluate a subscript and an operand, and have an effect.
struct Form {
  Node* node;
  Effect effect;
  Node* target;                      // A variable or an element.
  std::vector<Node*> operand{};      // The parts of a concatenation, or one node, or none.
  std::vector<const Node*> names{};  // The mentions of the variable that it accounts for.
};

// `if (x > most) { most = x; where = NR }`
struct ContestForm {
  Form test;
  Node* assignment;  // To the holder, which the test's effect includes.
  std::vector<Form> companions{};
};

// The variable may be a local one.
std::optional<Form> FormOf(Node& statement, const Foresight& foresight);
std::optional<ContestForm> ContestFormOf(const GuardedAction& guarded, const Foresight& foresight);

}  // namespace pwb::awk
