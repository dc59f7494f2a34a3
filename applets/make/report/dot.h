#pragma once

#include <span>
#include <string>

#include "applets/make/plan/planner.h"

namespace pwb::make {

// All that the goals depend on, implicit rules included, in Graphviz's language.
std::string DrawGraph(std::span<Target* const> goals, Planner& planner);

}  // namespace pwb::make
