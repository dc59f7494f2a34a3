#include "applets/lex/lex.h"

#include <sys/stat.h>

#include <algorithm>
#include <list>

#include "applets/lex/automaton/analysis.h"
#include "applets/lex/command_line.h"
#include "applets/lex/output/scanner.h"
#include "applets/lex/syntax/reader.h"
#include "core/base/heap.h"
#include "core/io/atomic_file.h"

namespace pwb::lex {

EmbeddedFiles LibraryFiles();

namespace {

struct OutputFile {
  std::string path;
  std::string text;
};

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
                automaton.dfa.size() - 1, " states (", CountCodedStates(specification, automaton),
                " as code)\n");
}

bool IsSameFile(const std::string& path, const std::string& other_path) {
  struct stat one {};
  struct stat other {};
  return stat(path.c_str(), &one) == 0 && stat(other_path.c_str(), &other) == 0 &&
         S_ISREG(one.st_mode) && one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

// Replaces none of them unless all can be written.
void WriteFiles(std::span<const OutputFile> outputs, std::span<const std::string> inputs) {
  std::list<AtomicFile> files;
  for (const OutputFile& output : outputs) {
    for (const std::string& input : inputs) {
      if (IsSameFile(output.path, input)) throw Error(Concat(input, ": is both input and output"));
    }
    AtomicFile& file = files.emplace_back(output.path);
    file.out().Write(output.text);
    file.Finish();
  }
  for (AtomicFile& file : files) file.Commit();
}

std::string ScannerName(const Options& options) {
  if (!options.outfile.empty()) return options.outfile;
  return options.to_stdout ? "<stdout>" : Concat("lex.", options.prefix, ".c");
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

  std::vector<OutputFile> outputs;
  const std::string name = ScannerName(options);
  std::string scanner = WriteScanner(specification, automaton, name);
  if (options.to_stdout) {
    invocation.out.Write(scanner);
    invocation.out.Flush();
  } else {
    outputs.push_back({name, std::move(scanner)});
  }
  if (!options.header_file.empty()) {
    outputs.push_back({options.header_file, WriteHeader(specification, options.header_file)});
  }
  if (options.backup_report) {
    outputs.push_back({options.backup_file, DescribeBackingUp(specification, automaton)});
  }
  WriteFiles(outputs, request->files);
  return 0;
}

CLibrary Library() {
  static constexpr std::string_view kArchives[] = {"libl.a", "libfl.a"};
  return {.archives = kArchives, .files = LibraryFiles()};
}

}  // namespace pwb::lex
