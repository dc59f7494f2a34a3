// Setting up a system from the one file.
#pragma once

#include <string>
#include <string_view>

#include "core/lang/diagnostics.h"

namespace pwb {

enum class Aliases { kOmit, kInclude };

// Links every applet's name in `directory` to this binary. A name that something else has taken is
// reported and left alone.
void InstallLinks(const std::string& directory, Aliases aliases, Diagnostics& diagnostics);

// Builds the C libraries with $CC and $AR, into `prefix`/lib and `prefix`/include. A file that is
// there already, and is not from pwb, is reported and left alone.
void InstallLibraries(const std::string& prefix, Diagnostics& diagnostics);

// The text that InstallLibraries gives the header of that name, such as "FlexLexer.h".
std::string PublicHeader(std::string_view name);

}  // namespace pwb
