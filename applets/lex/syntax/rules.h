// The second section of a source: rules, and the scopes of start conditions around them.
#pragma once

#include "applets/lex/base/specification.h"
#include "applets/lex/syntax/definitions.h"
#include "applets/lex/syntax/input.h"

namespace pwb::lex {

// Reads through the second `%%`, or to the end of the sources.
void ReadRules(Input& input, const Definitions& definitions, Specification& specification);

}  // namespace pwb::lex
