#pragma once

#include <span>

#include "applets/lex/base/specification.h"

namespace pwb::lex {

// Reads `sources`, of which there is at least one, as one text. Its `%option` lines override
// `settings`. Throws at the first error.
Specification ReadSpecification(std::span<const Source> sources, Settings settings);

}  // namespace pwb::lex
