// Finds the #include lines of a file. Conditions are not evaluated, so every branch counts.
#pragma once

#include <string_view>
#include <vector>

#include "core/lang/source.h"

namespace pwb::mkmf {

struct Include {
  std::string_view name;  // A view of the source's text.
  bool quoted;            // "name" rather than <name>.
  size_t offset;
};

// Never fails: what is wrong with the file is for its compiler to report.
std::vector<Include> FindIncludes(const Source& source);

}  // namespace pwb::mkmf
