// How the work of the rules is divided between the workers and the parent.
//
// A worker starts a chunk without knowing what the earlier records have done. That is harmless for
// a variable that the rules do not change, and for one that each record sets before it reads it.
// Any other is carried. If every mention of it is in one of the forms of forms.h, the rules never
// learn what it holds: the worker can then note the effects, and the parent carry them out.
#pragma once

#include <cstdint>
#include <vector>

#include "applets/awk/split/foresight.h"
#include "applets/awk/split/forms.h"
#include "applets/awk/split/usage.h"
#include "applets/awk/syntax/ast.h"
#include "applets/awk/syntax/resolver.h"

namespace pwb::awk {

enum class Role : uint8_t {
  kUnused,    // By the rules.
  kConstant,  // An array may still gain elements, by being looked into.
  kScratch,   // The parent is given the last value, for END.
  // For these two a worker runs the usual code from nothing, since only the outcome matters.
  kCounted,   // It, or its elements, only have 1 added.
  kFilled,    // An array whose elements are only assigned.
  kDeferred,  // Its forms are rewritten.
};

struct Division {
  bool needs_record_numbers() const {
    return roles[kNR] != Role::kUnused || roles[kFNR] != Role::kUnused;
  }

  Usage usage;
  std::vector<Role> roles;     // By variable.
  std::vector<Form> deferred;  // A Defer instruction has the index of its own.
  std::vector<Node*> dropped;  // Statements that a contest includes.
};

// Throws an Obstacle if the work cannot be divided.
Division Divide(const Ast& ast, const std::vector<Variable>& variables, const Foresight& foresight);

// Turns the tree into that of the workers' program. It stays resolved.
void RewriteForWorker(Ast& ast, const Division& division);

}  // namespace pwb::awk
