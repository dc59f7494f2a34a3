#pragma once

#include "applets/sccs/commands/command.h"

namespace pwb::sccs {

extern const Command kExport;

}  // namespace pwb::sccs
