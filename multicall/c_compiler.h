// The user's C compiler, as $CC, $CFLAGS and $AR choose it.
#pragma once

#include <string>
#include <string_view>

#include "core/codegen/embedded_file.h"

namespace pwb {

// Returns the bytes of a static library that has a member for each `.c` file.
std::string CompileArchive(EmbeddedFiles files);

// Whether `source` passes the preprocessor, with no flags but those within $CC. It prints nothing.
bool Preprocesses(std::string_view source);

}  // namespace pwb
