#pragma once

#include "applets/make/base/console.h"
#include "applets/make/base/settings.h"
#include "applets/make/disk/disk.h"
#include "applets/make/graph/database.h"
#include "applets/make/lang/expander.h"
#include "core/os/clock.h"

namespace pwb::make {

// What the parts of planning are made from. Each keeps only the members that it uses.
struct PlanContext {
  Database& database;
  Expander& expander;
  Disk& disk;
  Clock& clock;
  const Settings& settings;
  Console& console;
};

}  // namespace pwb::make
