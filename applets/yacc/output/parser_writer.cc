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

  const auto expand = [&](std::string_view template_name, std::string_view path) {
    CodeWriter out(MapPath(settings, path), settings.line_directives);
    expander.Expand(template_name, out);
    return out.text();
  };
  return {expand("templates/parser.c", names.parser),
          settings.header.wanted ? expand("templates/header.h", names.header) : ""};
}

}  // namespace pwb::yacc
