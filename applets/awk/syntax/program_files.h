// Finds and loads the files of a program, among them the library that the binary carries.
#pragma once

#include <string>

#include "core/lang/source.h"

namespace pwb::awk {

// A name is looked for, along AWKPATH if it has no slash, and then with ".awk" added. Our own
// library comes last. If it is nowhere the result is `name` itself, so that an error names that.
std::string FindProgramFile(const std::string& name);
// `path` is a result of FindProgramFile.
Source LoadProgramFile(const std::string& path);
bool IsFromOwnLibrary(const Source& source);

}  // namespace pwb::awk
