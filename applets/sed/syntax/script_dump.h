#pragma once

#include <string>

#include "applets/sed/syntax/script.h"

namespace pwb::sed {

// A command on each line: its index, its addresses, its letter and what the parser made of the
// rest.
std::string DumpCommands(const Script& script);
// Each regex that is written in the script, with its stages.
std::string DumpRegexes(const Script& script);

}  // namespace pwb::sed
