// Gives the names in templates/ their meanings, a group at a time. What the arguments refer to
// must outlive the expander.
#pragma once

#include <string_view>

#include "applets/yacc/automaton/design.h"
#include "applets/yacc/output/code_printer.h"
#include "applets/yacc/output/names.h"
#include "applets/yacc/output/tables.h"
#include "applets/yacc/output/variant_types.h"
#include "core/codegen/template.h"

namespace pwb::yacc {

// The kind of parser, its prefixes and its functions' parameters.
void BindInterface(const Design& design, std::string_view header_path, TemplateExpander& expander);
// The enumerations, macros and names of tokens and symbols.
void BindSymbols(const Design& design, TemplateExpander& expander);
void BindTables(const Design& design, const ParserTables& tables, TemplateExpander& expander);
// Sections of code, and handlers.
void BindUserCode(const Design& design, const CodePrinter& printer, TemplateExpander& expander);
void BindRules(const Design& design, const ParserTables& tables, const VariantTypes& types,
               const CodePrinter& printer, TemplateExpander& expander);

// These are only for the parsers that have such things.
void BindClass(const Design& design, TemplateExpander& expander);
void BindVariants(const Design& design, const VariantTypes& types, TemplateExpander& expander);
void BindSplits(const Design& design, const CodePrinter& printer, TemplateExpander& expander);

// An insertion that defines an array of that name.
void BindArray(TemplateExpander& expander, std::string_view name, std::vector<int> values);

}  // namespace pwb::yacc
