#pragma once

#include "applets/make/base/console.h"
#include "applets/make/base/settings.h"
#include "applets/make/disk/disk.h"
#include "applets/make/disk/file_system.h"
#include "applets/make/graph/database.h"
#include "applets/make/journal/journal.h"
#include "applets/make/lang/expander.h"
#include "applets/make/lang/exports.h"
#include "applets/make/run/build_listener.h"
#include "applets/make/run/jobserver.h"
#include "applets/make/run/launcher.h"
#include "core/os/clock.h"

namespace pwb::make {

// The world outside a build. It outlasts a restart, and tests put fakes in its place.
struct Facilities {
  FileSystem& files;
  Clock& clock;
  Launcher& launcher;
  Jobserver& jobserver;
  BuildListener& listener;
  Journal& journal;  // It is opened only if the settings ask for it.
};

// What the Builder and its Runner are made from. Each keeps only the members that it uses.
struct RunContext {
  const Database& database;
  Expander& expander;
  Exporter& exporter;
  Disk& disk;
  const Settings& settings;
  Console& console;
  Facilities facilities;
};

}  // namespace pwb::make
