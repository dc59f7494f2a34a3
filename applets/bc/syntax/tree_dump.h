#pragma once

#include <string>

#include "applets/bc/syntax/tree.h"

namespace pwb::bc {

// For `--dump=tree`: a node on each line, with its children below it and further in.
std::string DumpTree(const Item& item);

}  // namespace pwb::bc
