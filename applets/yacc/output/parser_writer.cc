#include "applets/yacc/output/parser_writer.h"

#include "applets/yacc/output/bindings.h"

namespace pwb::yacc {

EmbeddedFiles TemplateFiles();

ParserText WriteParser(const Design& design, const FileNames& names) {
  const Settings& settings = design.settings;
  const ParserTables tables = BuildTables(design);
  const Source origin(MapPath(settings, design.source.name()), design.source.text());
  TemplateExpander expander(TemplateFiles());
  BindInterface(design, names.header, expander);
  BindSymbols(design, expander);
  BindTables(design, tables, expander);
  BindUserCode(design, origin, tables, expander);

  ParserText text{CodeWriter(MapPath(settings, names.parser), settings.line_directives),
                  CodeWriter(MapPath(settings, names.header), settings.line_directives)};
  expander.Expand("templates/parser.c", text.parser);
  if (settings.header.wanted) expander.Expand("templates/header.h", text.header);
  return text;
}

}  // namespace pwb::yacc
