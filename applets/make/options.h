// The command line and MAKEFLAGS, to and from Settings.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/make/base/settings.h"
#include "core/cli/invocation.h"

namespace pwb::make {

inline constexpr const char* kCompatibleVersion = "4.4.1";

// From MAKEFLAGS, its kin and the arguments. None after --help or --version.
std::optional<Settings> ReadSettings(const Invocation& invocation);
// For a makefile that assigns to MAKEFLAGS. `text` has been expanded.
void AddMakeflags(Settings& settings, std::string_view text);
// What --version prints.
std::string VersionText();

}  // namespace pwb::make
