// Setting up a system from the one file.
#pragma once

#include <string>
#include <string_view>

#include "core/lang/diagnostics.h"
#include "multicall/applets.h"

namespace pwb {

// What becomes of a name that another program holds.
enum class Taken { kLeave, kReplace };

// Links every applet's name in `directory` to this binary, in place of the links of any earlier
// install. A name that is left to another program is reported.
void InstallLinks(const std::string& directory, Aliases aliases, Taken taken,
                  Diagnostics& diagnostics);

// Removes the links of any install from `directory`, and nothing else.
void UninstallLinks(const std::string& directory, Diagnostics& diagnostics);

// Builds the C libraries with $CC, into `prefix`/lib and `prefix`/include. A file that is there
// already, and is not from pwb, is reported and left alone.
void InstallLibraries(const std::string& prefix, Diagnostics& diagnostics);

// The text that InstallLibraries gives the header of that name, such as "FlexLexer.h".
std::string PublicHeader(std::string_view name);

}  // namespace pwb
