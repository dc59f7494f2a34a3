// Descriptions of the automaton, for people.
#pragma once

#include <string>
#include <string_view>

#include "applets/yacc/automaton/design.h"

namespace pwb::yacc {

// The conflicts with examples, the rules, the tokens and every state.
std::string FormatReport(const Design& design);
// The same as a web page, in which each mention of a state is a link.
std::string FormatReportAsHtml(const Design& design);
// The states alone, in the layout of the classic manuals.
std::string FormatTraditionalReport(const Design& design);
// For Graphviz.
std::string FormatGraph(const Design& design);

}  // namespace pwb::yacc
