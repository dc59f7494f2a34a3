#include "applets/yacc/yacc.h"

#include "applets/yacc/explain/report.h"
#include "applets/yacc/explain/review.h"
#include "applets/yacc/options.h"
#include "applets/yacc/output/parser_writer.h"
#include "applets/yacc/syntax/reader.h"
#include "core/base/heap.h"
#include "core/codegen/output_files.h"
#include "core/lang/source.h"

namespace pwb::yacc {

EmbeddedFiles LibraryFiles();

namespace {

void AddDescriptions(const Design& design, const FileNames& names, OutputFiles& files) {
  const Settings& settings = design.settings;
  if (settings.report.wanted) {
    files.Add(names.report,
              settings.traditional ? FormatTraditionalReport(design) : FormatReport(design));
  }
  if (settings.graph.wanted) files.Add(names.graph, FormatGraph(design));
  if (settings.html.wanted) files.Add(names.html, FormatReportAsHtml(design));
}

// Descriptions are written even when conflicts are errors: that is when they are needed.
void WriteOutputs(const Design& design, bool with_parser) {
  const FileNames names = NameFiles(design.settings);
  OutputFiles files({&design.source.name(), 1});
  if (with_parser) {
    for (const auto& [path, code] : WriteParser(design, names)) files.Add(path, code.text());
  }
  AddDescriptions(design, names, files);
  files.Commit();
}

}  // namespace

int Main(const Invocation& invocation) {
  std::optional<Settings> settings = ReadSettings(invocation);
  if (!settings) return 0;
  ExpectLargeHeap();
  const Source source = Source::Load(std::string(settings->input));
  Reporter reporter(source, invocation.diagnostics, settings->warnings);
  const std::optional<Grammar> grammar = ReadGrammar(source, *settings, reporter);
  if (!grammar) return 1;
  const Design design = DesignParser(source, *settings, *grammar);
  ReviewDesign(design, reporter);
  if (!settings->syntax_only) WriteOutputs(design, !reporter.failed());
  return reporter.failed() ? 1 : 0;
}

CLibrary Library() {
  static constexpr std::string_view kArchives[] = {"liby.a"};
  return {kArchives, LibraryFiles()};
}

}  // namespace pwb::yacc
