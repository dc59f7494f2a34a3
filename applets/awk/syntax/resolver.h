// Binds the names in a tree, and works out which variables are arrays.
#pragma once

#include <string>
#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/syntax/ast.h"

namespace pwb::awk {

struct Variable {
  std::string name;
  bool is_local = false;
  bool is_mentioned = false;
  bool used_as_scalar = false;
  bool used_as_array = false;  // Here, or by a function that it is passed to.
  bool may_be_array = false;   // That, or an array is passed for it.
  bool may_be_table = false;   // It is SYMTAB or FUNCTAB, or one of them is passed for it.
  bool type_is_asked = false;  // By typeof, here or in a function that it is passed to.
};

// The special variables come first. Throws an Error for a misused name.
std::vector<Variable> Resolve(Ast& ast, const Settings& settings);

// Whether an unset argument must become an array before the call, so that the caller sees what
// the function puts in it. `argument` is null for an element.
bool IsPassedAsArray(const Variable* argument, const Variable& parameter);

}  // namespace pwb::awk
