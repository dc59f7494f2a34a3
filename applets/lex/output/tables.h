// Writes an automaton as the arrays that templates/tables.c reads. See compression.h.
#pragma once

#include <string_view>

#include "core/codegen/code_writer.h"
#include "core/regex/dfa.h"

namespace pwb::lex {

// Defines the arrays `name`_class, _link, _shape, _shape_cells, _base, _check, _next, _accept and
// _start, and the function `name`_step.
void PrintTables(const regex::Dfa& dfa, std::string_view name, CodeWriter& out);

// Defines `name`_choices, lists of all the tags of a state that end in 0, and _first_choice.
void PrintChoices(const regex::Dfa& dfa, std::string_view name, CodeWriter& out);

}  // namespace pwb::lex
