#pragma once

#include <string>
#include <vector>

#include "applets/sccs/history/archive.h"

namespace pwb::sccs {

struct ThinnedHistory {
  History history;
  std::string body;
};

// A history of only the live deltas that `kept` marks, by index. Each has the text, SID and
// commentary that it had, and its nearest kept ancestor as its parent.
ThinnedHistory Thin(const Archive& archive, const std::vector<bool>& kept);

}  // namespace pwb::sccs
