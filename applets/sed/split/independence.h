// Decides whether a script does to each line what it would do to that line alone, so that runs of
// lines can be edited apart from each other.
//
// One cycle can reach the next through the line number, an open range, a command that reads on, a
// file or a program. Any use of these is an obstacle. It can also do so through the hold space and
// the regex that was used last, but many scripts set those before they use them, as `h;s/a/b/;G`
// and `/a/{s//b/}` do. So each is an obstacle only if some path from the start of the script comes
// to a use without passing a command that sets it. Every address is taken to go either way.
//
// The rest needs no care here. The flag of `t` is cleared with each line. `$` is false in a worker,
// which never has the last line. A worker that meets `q` or an error leaves its lines to the
// parent.
#pragma once

#include <string>

#include "applets/sed/syntax/script.h"

namespace pwb::sed {

// Why the script's lines depend on each other, as a clause. Empty if they do not.
std::string FindDependence(const Script& script);

}  // namespace pwb::sed
