// curses is a C library rather than a command: the binary only carries its source, from lib/.
#pragma once

#include "core/codegen/c_library.h"

namespace pwb::curses {

CLibrary Library();

}  // namespace pwb::curses
