#include "applets/lex/lex.h"

#include <algorithm>

#include "applets/lex/automaton/analysis.h"
#include "applets/lex/command_line.h"
#include "applets/lex/output/fast_path.h"
#include "applets/lex/output/scanner.h"
#include "applets/lex/syntax/reader.h"
#include "core/base/heap.h"
#include "core/codegen/output_files.h"
#include "core/lang/source.h"

namespace pwb::lex {

EmbeddedFiles LibraryFiles();

namespace {

// In order of place, and once each: a definition is read again at every use.
void ReportWarnings(std::vector<Warning> warnings, Diagnostics& diagnostics) {
  const auto key = [](const Warning& warning) {
    return std::tuple(warning.place.source, warning.place.offset(),
                      std::string_view(warning.message));
  };
  std::ranges::sort(warnings, {}, key);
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

std::string ScannerName(const Options& options) {
  if (!options.outfile.empty()) return options.outfile;
  return options.to_stdout ? "<stdout>" : Concat("lex.", options.prefix, ".c");
}

void WriteOutputs(const Specification& specification, const Automaton& automaton,
                  std::span<const std::string> inputs, Writer& standard_output) {
  const Options& options = specification.options;
  OutputFiles files(inputs);
  const std::string name = ScannerName(options);
  const CodeWriter scanner = WriteScanner(specification, automaton, name);
  if (options.to_stdout) {
    standard_output.Write(scanner.text());
    standard_output.Flush();
  } else {
    files.Add(name, scanner.text());
  }
  if (!options.header_file.empty()) {
    files.Add(options.header_file, WriteHeader(specification, options.header_file).text());
  }
  if (options.backup_report) {
    files.Add(options.backup_file, DescribeBackingUp(specification, automaton));
  }
  files.Commit();
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<Request> request = ReadCommandLine(invocation);
  if (!request) return 0;
  ExpectLargeHeap();
  std::vector<Source> sources;
  for (const std::string& file : request->files) sources.push_back(Source::Load(file));
  const Specification specification = ReadSpecification(sources, request->options);
  const Options& options = specification.options;
  const Automaton automaton = BuildAutomaton(specification);

  if (options.warn) {
    std::vector<Warning> warnings = CheckRules(specification, automaton);
    warnings.insert(warnings.end(), specification.warnings.begin(), specification.warnings.end());
    ReportWarnings(std::move(warnings), invocation.diagnostics);
  }
  if (options.verbose) invocation.diagnostics.Write(DescribeSizes(specification, automaton));

  WriteOutputs(specification, automaton, request->files, invocation.out);
  return 0;
}

CLibrary Library() {
  static constexpr std::string_view kArchives[] = {"libl.a", "libfl.a"};
  return {.archives = kArchives, .files = LibraryFiles()};
}

}  // namespace pwb::lex
