#include "applets/yacc/output/parser_writer.h"

#include "applets/yacc/output/bindings.h"

namespace pwb::yacc {

EmbeddedFiles TemplateFiles();

namespace {

struct FileOutline {
  const std::string& path;
  std::string_view template_name;
};

std::vector<FileOutline> OutlinesOfFunction(const Settings& settings, const FileNames& names) {
  std::vector<FileOutline> files = {{names.parser, "templates/c/parser.c"}};
  if (settings.header.wanted) files.push_back({names.header, "templates/c/header.h"});
  return files;
}

std::vector<FileOutline> OutlinesOfClass(const Settings& settings, const FileNames& names) {
  std::vector<FileOutline> files = {{names.parser, "templates/cxx/parser.cc"}};
  if (settings.header.wanted) files.push_back({names.header, "templates/cxx/header.hh"});
  if (HasLocationFile(settings)) files.push_back({names.location, "templates/cxx/location.hh"});
  if (!settings.header.wanted || !settings.writes_old_headers) return files;
  if (HasLocationFile(settings)) files.push_back({names.position, "templates/cxx/position.hh"});
  if (!settings.HasGlrInterface()) files.push_back({names.stack, "templates/cxx/stack.hh"});
  return files;
}

}  // namespace

std::vector<GeneratedFile> WriteParser(const Design& design, const FileNames& names) {
  const Settings& settings = design.settings;
  const ParserTables tables = BuildTables(design);
  const Source origin(MapPath(settings, design.source.name()), design.source.text());
  const CodePrinter printer(settings, origin);
  const VariantTypes types(design);
  TemplateExpander expander(TemplateFiles());
  BindInterface(design, names.header, expander);
  BindSymbols(design, expander);
  BindTables(design, tables, expander);
  BindUserCode(design, printer, expander);
  BindRules(design, tables, types, printer, expander);
  if (settings.IsClass()) BindClass(design, expander);
  if (settings.HasVariants()) BindVariants(design, types, expander);
  if (design.Splits()) BindSplits(design, printer, expander);

  std::vector<GeneratedFile> files;
  const auto outlines = settings.IsClass() ? OutlinesOfClass : OutlinesOfFunction;
  for (const auto& [path, template_name] : outlines(settings, names)) {
    files.push_back({path, CodeWriter(MapPath(settings, path), settings.line_directives)});
    expander.Expand(template_name, files.back().code);
  }
  return files;
}

}  // namespace pwb::yacc
