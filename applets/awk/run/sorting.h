// The orders of asort, asorti and PROCINFO["sorted_in"].
#pragma once

#include <string_view>
#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/data/array.h"
#include "applets/awk/run/control.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/registers.h"

namespace pwb::awk {

struct SortItem {
  Value key;  // As Array::Keys gives it.
  Value value;
};

// A comparison that the program supplies may do anything, so the caller must hold the array.
class Sorter {
 public:
  Sorter(const Settings& settings, Registers& registers, Converter& converter, Control& control)
      : settings_(settings), registers_(registers), converter_(converter), control_(control) {}

  // `how` is one of gawk's `@ind_` and `@val_` names, "@unsorted" or the name of a function.
  std::vector<SortItem> Sort(const Array& array, std::string_view how);
  // The keys that `for (k in a)` visits. If the first will do, it may give no more.
  std::vector<Value> KeysForLoop(Array& array, bool first_will_do);

 private:
  const Settings& settings_;
  Registers& registers_;
  Converter& converter_;
  Control& control_;
};

}  // namespace pwb::awk
