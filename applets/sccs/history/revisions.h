#pragma once

#include <functional>

#include "applets/sccs/history/weave.h"

namespace pwb::sccs {

// Visits the text of every live delta, oldest first, after checking the whole body. A text is
// derived from its parent's, so the cost is that of the texts rather than a pass for each.
void ForEachRevision(const Archive& archive,
                     const std::function<void(const Delta&, const Runs&)>& visit);

}  // namespace pwb::sccs
