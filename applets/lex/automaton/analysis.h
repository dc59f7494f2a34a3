// What lex tells the user about an automaton.
#pragma once

#include <string>
#include <vector>

#include "applets/lex/automaton/automaton.h"

namespace pwb::lex {

// About rules that can never match, and under `nodefault` about input that no rule matches.
std::vector<Warning> CheckRules(const Specification& specification, const Automaton& automaton);

// The states from which the scanner may have to back up, or the one line "No backing up.".
std::string DescribeBackingUp(const Specification& specification, const Automaton& automaton);

}  // namespace pwb::lex
