// make's use of LineLocation. What is built in, or came from the command line, has none.
#pragma once

#include <string>
#include <utility>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/lang/location.h"

namespace pwb::make {

// As messages have it: "file:line", or "<builtin>".
inline std::string Spell(LineLocation location) {
  return location.is_known() ? Concat(location.file, ':', location.line) : "<builtin>";
}

[[gnu::cold]] inline Error ErrorAt(ErrorKind kind, LineLocation location, std::string message) {
  return {kind, location.position(), std::move(message)};
}

}  // namespace pwb::make
