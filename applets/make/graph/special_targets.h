#pragma once

#include "applets/make/graph/database.h"

namespace pwb::make {

// Gives the attributes that .PHONY and its kin name to their prerequisites.
void ApplySpecialTargets(Database& database);

}  // namespace pwb::make
