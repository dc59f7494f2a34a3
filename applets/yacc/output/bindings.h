// Gives the names in templates/ their meanings, a group at a time. What the arguments refer to
// must outlive the expander.
#pragma once

#include <string_view>

#include "applets/yacc/automaton/design.h"
#include "applets/yacc/output/tables.h"
#include "core/codegen/template.h"

namespace pwb::yacc {

// The kind of parser, its prefixes and its functions' parameters.
void BindInterface(const Design& design, std::string_view header_path, TemplateExpander& expander);
// The enumerations, macros and names of tokens and symbols.
void BindSymbols(const Design& design, TemplateExpander& expander);
void BindTables(const Design& design, const ParserTables& tables, TemplateExpander& expander);
// Sections of code, actions and handlers. `origin` is the source, by the name that #line gives it.
void BindUserCode(const Design& design, const Source& origin, const ParserTables& tables,
                  TemplateExpander& expander);

// "YY", or `api.prefix` in capitals.
std::string TypePrefix(const Settings& settings);
// `text` made harmless inside a C comment.
std::string CommentText(std::string_view text);
// A symbol's member of yysymbol_kind_t.
std::string SymbolKindName(const Design& design, SymbolId symbol);

}  // namespace pwb::yacc
