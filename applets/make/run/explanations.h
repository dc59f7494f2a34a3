// The lines that --why, --debug and --trace print before a target is remade.
#pragma once

#include <string>

#include "applets/make/run/reason.h"

namespace pwb::make {

std::string ExplainWhy(const Target& target, const Reason& reason, const Standings& standings);
std::string ExplainForDebug(const Target& target, const Reason& reason);
std::string ExplainForTrace(const Target& target);

}  // namespace pwb::make
