#pragma once

#include <span>

#include "applets/lex/specification.h"

namespace pwb::lex {

// Reads `sources`, of which there is at least one, as one text. Its `%option` lines override
// `options`. Throws at the first error.
Specification ReadSpecification(std::span<const Source> sources, Options options);

}  // namespace pwb::lex
