// The lines that --why, --debug and --trace print before a target is remade.
#pragma once

#include <string>

#include "applets/make/run/reason.h"

namespace pwb::make {

// `changed_words` are those of the recipe, where that is the reason.
std::string ExplainWhy(const Target& target, const Reason& reason, const Standings& standings,
                       std::string_view changed_words);
std::string ExplainForDebug(const Target& target, const Reason& reason);
std::string ExplainForTrace(const Target& target);

}  // namespace pwb::make
