#pragma once

#include "applets/make/base/console.h"
#include "applets/make/base/settings.h"
#include "applets/make/graph/database.h"

namespace pwb::make {

// Turns the suffix rules into pattern rules, and adds the built-in rules after the makefile's.
void AddImplicitRules(Database& database, const Settings& settings, Console& console);

}  // namespace pwb::make
