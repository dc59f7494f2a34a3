// The orders of asort, asorti and PROCINFO["sorted_in"].
#pragma once

#include <string_view>
#include <vector>

#include "applets/awk/run/machine.h"

namespace pwb::awk {

struct SortItem {
  Value key;  // As Array::Keys gives it.
  Value value;
};

// `how` is one of gawk's `@ind_` and `@val_` names, "@unsorted" or the name of a function.
std::vector<SortItem> SortElements(Machine& machine, const Array& array, std::string_view how);

}  // namespace pwb::awk
