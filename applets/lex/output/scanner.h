// Puts a scanner and its header together from the templates.
#pragma once

#include <string_view>

#include "applets/lex/automaton/automaton.h"
#include "core/codegen/code_writer.h"

namespace pwb::lex {

// `file_name` is for the `#line` directives.
CodeWriter WriteScanner(const Specification& specification, const Automaton& automaton,
                        std::string_view file_name);
CodeWriter WriteHeader(const Specification& specification, std::string_view file_name);

}  // namespace pwb::lex
