// Frozen files: definitions, delimiters and diversions, in GNU m4's format, version 1.
//
// After `V1` comes any number of records, with `#` comment lines and empty lines between. A record
// is a letter, two decimal numbers with a comma between, a newline, two strings of those sizes and
// a newline:
//
//   Q  the quotes                   T  a name and a text, to be pushed
//   C  the comment delimiters       F  a name and a builtin's name, to be pushed
//   D  the first number is a diversion, to be selected, and the one string is added to it
#pragma once

#include <string>

#include "applets/m4/run/state.h"
#include "core/os/writer.h"

namespace pwb::m4 {

void Freeze(const State& state, Writer& out);

// Restores what `state.frozen` holds, which came from `file`. Throws an Error if that is malformed,
// with status 63 if it is of a later version.
void Thaw(const std::string& file, State& state);

}  // namespace pwb::m4
