#pragma once

#include <string>
#include <string_view>

#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::make {

// A line of a makefile. It is cheap to copy, for the name is a view of an interned one.
struct Location {
  std::string_view file;  // Empty for what is built in or came from the command line.
  int line = 0;

  bool known() const { return !file.empty(); }
  std::string Text() const { return known() ? Concat(file, ':', line) : "<builtin>"; }
};

[[gnu::cold]] inline Error ErrorAt(Location location, std::string message) {
  return {Position{std::string(location.file), location.line}, std::move(message)};
}

}  // namespace pwb::make
