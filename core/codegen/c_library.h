#pragma once

#include <span>
#include <string_view>

#include "core/codegen/embedded_file.h"

namespace pwb {

// A C library that `pwb --install-libs` builds with the system's compiler.
struct CLibrary {
  std::span<const std::string_view> archives;  // Each gets the same members: "libl.a", "libfl.a".
  EmbeddedFiles files;                         // Each `.c` file becomes a member.
  std::span<const std::string_view> public_headers{};  // Those of `files` that are installed.
};

}  // namespace pwb
