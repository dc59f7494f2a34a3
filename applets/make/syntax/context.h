#pragma once

#include "applets/make/base/console.h"
#include "applets/make/base/settings.h"
#include "applets/make/disk/disk.h"
#include "applets/make/graph/database.h"
#include "applets/make/lang/expander.h"

namespace pwb::make {

// What it takes to carry out a line of a makefile. Any line may need all of it.
struct ParseContext {
  Database& database;
  Expander& expander;
  Disk& disk;
  const Settings& settings;
  Console& console;
};

}  // namespace pwb::make
