// The first section of a source: options, start conditions, named patterns and code.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "applets/lex/base/specification.h"
#include "applets/lex/syntax/input.h"
#include "core/base/hash_map.h"

namespace pwb::lex {

// What the rules need of this section, and later stages do not.
struct Definitions {
  StringMap<Excerpt> patterns;
  StringMap<ConditionNumber> conditions{{"INITIAL", 0}};
  // From `%T`: the code in the input for each character in a pattern.
  std::optional<std::array<uint8_t, 256>> character_table;
};

// Reads through the line of the first `%%`.
Definitions ReadDefinitions(Input& input, Specification& specification);

}  // namespace pwb::lex
