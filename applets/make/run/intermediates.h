#pragma once

#include <span>

#include "applets/make/base/console.h"
#include "applets/make/base/settings.h"
#include "applets/make/disk/file_system.h"
#include "applets/make/graph/database.h"

namespace pwb::make {

// Removes the files among `remade` that were only steps in a chain, the last first, and says so.
void RemoveIntermediates(std::span<Target* const> remade, const Database& database,
                         FileSystem& files, const Settings& settings, Console& console);

}  // namespace pwb::make
