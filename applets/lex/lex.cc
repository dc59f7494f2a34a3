#include "applets/lex/lex.h"

#include <algorithm>

#include "applets/lex/automaton/analysis.h"
#include "applets/lex/options.h"
#include "applets/lex/output/fast_path.h"
#include "applets/lex/output/scanner.h"
#include "applets/lex/syntax/reader.h"
#include "core/base/concat.h"
#include "core/base/heap.h"
#include "core/base/sort.h"
#include "core/codegen/output_files.h"
#include "core/lang/source.h"

namespace pwb::lex {

EmbeddedFiles LibraryFiles();

namespace {

// In order of place, and once each: a definition is read again at every use.
void ReportWarnings(std::vector<Warning> warnings, Diagnostics& diagnostics) {
  const auto key = [](const Warning& warning) {
    return std::tuple(warning.place.source, warning.place.offset,
                      std::string_view(warning.message));
  };
  SortCompactly(warnings, {}, key);
  const auto same = [key](const Warning& a, const Warning& b) { return key(a) == key(b); };
  warnings.erase(std::unique(warnings.begin(), warnings.end(), same), warnings.end());
  for (const auto& [place, message] : warnings) {
    diagnostics.Warn({place.source->name(), place.line()}, message);
  }
}

std::string DescribeSizes(const Specification& specification, const Automaton& automaton) {
  return Concat(specification.rules.size(), " rules, ", specification.conditions.size(),
                " start conditions, ", automaton.dfa.classes.count, " character classes, ",
                automaton.dfa.size() - 1, " states (",
                PlanFastPath(specification, automaton).plans.size(), " as code)\n");
}

std::string ScannerName(const Settings& settings) {
  if (!settings.outfile.empty()) return settings.outfile;
  if (settings.to_stdout) return "<stdout>";
  return Concat("lex.", settings.prefix, settings.is_class ? ".cc" : ".c");
}

void WriteOutputs(const Specification& specification, const Automaton& automaton,
                  Writer& standard_output) {
  const Settings& settings = specification.settings;
  OutputFiles files(settings.files);
  const std::string name = ScannerName(settings);
  const CodeWriter scanner = WriteScanner(specification, automaton, name);
  if (settings.to_stdout) {
    standard_output.Write(scanner.text());
    standard_output.Flush();
  } else {
    files.Add(name, scanner.text());
  }
  if (!settings.header_file.empty()) {
    files.Add(settings.header_file, WriteHeader(specification, settings.header_file).text());
  }
  if (settings.backup_report) {
    files.Add(settings.backup_file, DescribeBackingUp(specification, automaton));
  }
  files.Commit();
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<Settings> request = ReadSettings(invocation);
  if (!request) return 0;
  ExpectLargeHeap();
  std::vector<Source> sources;
  for (const std::string& file : request->files) sources.push_back(Source::Load(file));
  const Specification specification = ReadSpecification(sources, *request);
  const Settings& settings = specification.settings;
  const Automaton automaton = BuildAutomaton(specification);

  if (settings.warn) {
    std::vector<Warning> warnings = CheckRules(specification, automaton);
    warnings.insert(warnings.end(), specification.warnings.begin(), specification.warnings.end());
    ReportWarnings(std::move(warnings), invocation.diagnostics);
  }
  if (settings.verbose) invocation.diagnostics.Write(DescribeSizes(specification, automaton));

  WriteOutputs(specification, automaton, invocation.out);
  return 0;
}

CLibrary Library() {
  static constexpr std::string_view kArchives[] = {"libl.a", "libfl.a"};
  static constexpr std::string_view kHeaders[] = {"templates/FlexLexer.h"};
  return {.archives = kArchives, .files = LibraryFiles(), .public_headers = kHeaders};
}

}  // namespace pwb::lex
