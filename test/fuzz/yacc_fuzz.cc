// Takes any text through every stage of yacc, and writes nothing.

#include <cstdint>

#include "applets/yacc/explain/report.h"
#include "applets/yacc/explain/review.h"
#include "applets/yacc/output/parser_writer.h"
#include "applets/yacc/syntax/reader.h"
#include "core/os/fd.h"

namespace pwb::yacc {
namespace {

void Generate(const Source& source, bool traditional) {
  Writer out(kStandardOutput, "standard output");
  Diagnostics diagnostics("yacc", out);
  WarningPolicy warnings;
  warnings.Apply("everything");
  Reporter reporter(source, diagnostics, warnings);
  Settings settings;
  settings.traditional = traditional;
  const std::optional<Grammar> grammar = ReadGrammar(source, settings, reporter);
  if (!grammar) return;
  const Design design = DesignParser(source, settings, *grammar);
  ReviewDesign(design, reporter);
  WriteParser(design, NameFiles(settings));
  if (traditional) {
    FormatTraditionalReport(design);
    FormatGraph(design);
  } else {
    FormatReportAsHtml(design);
  }
}

}  // namespace
}  // namespace pwb::yacc

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  try {
    pwb::yacc::Generate(pwb::Source::FromBytes("fuzz.y", std::string(data, data + size)),
                        size % 4 == 0);
  } catch (const pwb::Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
