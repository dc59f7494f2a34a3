#pragma once

#include "applets/make/graph/database.h"
#include "applets/make/lang/expander.h"

namespace pwb::make {

// Makes the chain of variables that `target` sees when `needed_by`, which may be null, needs it.
void LinkScope(Target& target, Target* needed_by, const Database& database, Expander& expander);

}  // namespace pwb::make
