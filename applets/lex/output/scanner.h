// Puts a scanner and its header together from the templates.
#pragma once

#include <string>
#include <string_view>

#include "applets/lex/automaton/automaton.h"

namespace pwb::lex {

// How many of the automaton's states are written as code; the rest are only in the tables.
size_t CountCodedStates(const Specification& specification, const Automaton& automaton);

// `file_name` is for the `#line` directives.
std::string WriteScanner(const Specification& specification, const Automaton& automaton,
                         std::string_view file_name);
std::string WriteHeader(const Specification& specification, std::string_view file_name);

}  // namespace pwb::lex
