// The stages of a regex as text, for debugging and for tests. Every line is indented.
#pragma once

#include <string>

#include "core/regex/search_plan.h"
#include "core/regex/tree.h"

namespace pwb::regex {

// A node on each line, with its children below it and further in.
std::string DumpTree(const Node& tree);

// A line for the shape, and one for each short cut.
std::string DumpPlan(const SearchPlan& plan);

// The NFA, with an edge on each line. State 0 is the start, and state 1 accepts.
std::string DumpAutomaton(const Node& tree);

}  // namespace pwb::regex
