// Writes the parts of a scanner that come from the user's code and from single rules.
#pragma once

#include <span>
#include <vector>

#include "applets/lex/automaton/automaton.h"
#include "applets/lex/output/token_ends.h"
#include "core/codegen/code_writer.h"

namespace pwb::lex {

// Copies code, with the numbers of conditions in place of those names that C cannot spell.
void PrintCode(const Specification& specification, std::span<const Excerpt> pieces,
               CodeWriter& out);

// A macro for each start condition.
void PrintConditions(const Specification& specification, CodeWriter& out);

// The cases of the switch that runs actions.
void PrintActions(const Specification& specification, CodeWriter& out);

// The cases of the switch that moves yy_cp back over trailing context.
void PrintSplits(const Automaton& automaton, CodeWriter& out);

// What becomes of the token of each rule.
std::vector<TokenUse> FindTokenUses(const Specification& specification);

}  // namespace pwb::lex
