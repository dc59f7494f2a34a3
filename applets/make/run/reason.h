// Whether a target is out of date, and why.
#pragma once

#include <optional>

#include "applets/make/graph/database.h"

namespace pwb::make {

struct Reason {
  enum class Kind { kPhony, kMissing, kPrerequisite, kPeer, kUnconditional, kForced };

  Kind kind;
  const Target* cause = nullptr;  // The prerequisite, or the other member of the group.
};

// The latest time among the prerequisites, and among those of the intermediate ones.
FileTime NewestInput(const Target& target, const Database& database);
// The prerequisites must be up to date or dormant, and the members of its group located.
std::optional<Reason> FindReason(const Target& target, const Database& database, bool always_make);

}  // namespace pwb::make
